import type { GridCell } from "./grid";

export type OperatorSign = "+" | "-" | "*" | "/" | "\\" | "^" | ".*" | "./" | ".^";

/** A name with brackets after it: a matrix with indices, or a function with arguments. */
export interface BracketsNode {
  type: "call";
  name: string;
  inputs: LineNode[];
  /** The digits around a comma that may have been meant as a decimal comma. */
  doubtfulComma?: string;
}

export interface PowerNode {
  type: "power";
  base: LineNode;
  exponent: LineNode;
  /** The base and the exponent as one name, since the sheet has names such as σ₀² and N⁻¹. */
  name?: string;
  isSuperscript: boolean;
}

export type LineNode =
  | { type: "number"; cell: GridCell }
  | { type: "name"; name: string }
  /** A colon on its own, as in A(2,:). */
  | { type: "all" }
  | { type: "negate" | "transpose"; operand: LineNode }
  | { type: "operator"; sign: OperatorSign; left: LineNode; right: LineNode }
  | { type: "range"; from: LineNode; step?: LineNode; to: LineNode }
  | { type: "matrix"; rows: LineNode[][] }
  | BracketsNode
  | PowerNode;

export interface LineStatement {
  target?: { name: string; indices?: LineNode[] };
  value: LineNode;
  /** The names that the value uses without brackets after them. */
  names: string[];
  /** It ends in a semicolon. */
  isSilent: boolean;
}
