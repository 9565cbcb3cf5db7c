import { CALCULATOR_FUNCTIONS } from "./functions";
import {
  checkCount,
  computed,
  countOf,
  type Grid,
  gridOf,
  hasSameSize,
  joined,
  lackingIn,
  plain,
  singleNumber,
  transposed,
} from "./grid";
import { type GridIndex, partOf } from "./indexing";
import { negated, OPERATORS } from "./operators";
import type { CalculatorScope } from "./scope";
import { keyboardSpelling } from "./spelling";
import { type LineMessage, stop } from "./stop";
import type { BracketsNode, LineNode, PowerNode } from "./syntax";

export interface LineContext {
  scope: CalculatorScope;
  /** The names that the statement uses without brackets. */
  names: string[];
  remark(message: LineMessage): void;
  /** What `end` stands for, within an index. */
  end?: number;
}

const CONSTANTS = new Map([
  ["pi", Math.PI],
  ["e", Math.E],
]);

/** Keeps 0:0.1:0.3 from losing its last entry to rounding. */
const RANGE_SLACK = 1e-10;

function refuseName(name: string): never {
  stop(CALCULATOR_FUNCTIONS.has(name) ? "needsBrackets" : "unknownName", { name });
}

/** Where the sheet has x = [x, y, A], x is the vector, but beside y or A it is the entry. The student is told so. */
function valueOfName(name: string, { scope, names, remark, end }: LineContext): Grid {
  if (name === "end" && end !== undefined) return [[plain(end)]];
  const grid = scope.get(name);
  if (!grid) return [[computed(CONSTANTS.get(keyboardSpelling(name)) ?? refuseName(name))]];
  const known = scope.knownAs(name);
  if (known?.namesakeRow === undefined || !hasSameSize(grid, known.grid)) return grid;
  if (!names.some((other) => scope.knownAs(other)?.partOf?.vector === known.spellings[0])) return grid;
  remark({ code: "entryNotVector", details: { name, row: known.namesakeRow + 1 } });
  return [grid[known.namesakeRow]];
}

/** σ₀² and N⁻¹ are the entries of that name if there are such, and otherwise powers. With ^ the power comes first. */
function valueOfPower({ base, exponent, name, isSuperscript }: PowerNode, context: LineContext): Grid {
  const { scope } = context;
  const isComplete = (typed: string): boolean => scope.has(typed) && lackingIn(scope.get(typed) ?? []).length === 0;
  if (name && base.type === "name" && scope.has(name)) {
    const isPreferred = isSuperscript && (scope.isVariable(name) || (!scope.isVariable(base.name) && isComplete(name)));
    if (isPreferred || !scope.has(base.name) || (!isComplete(base.name) && isComplete(name)))
      return valueOfName(name, context);
  }
  return OPERATORS["^"](evaluateNode(base, context), evaluateNode(exponent, context));
}

export function indicesOf(name: string, nodes: LineNode[], grid: Grid | undefined, context: LineContext): GridIndex[] {
  if (nodes.length < 1 || nodes.length > 2) stop("argumentCount", { name, count: "1–2" });
  const ends = !grid ? [0, 0] : nodes.length === 1 ? [countOf(grid)] : [grid.length, grid[0].length];
  return nodes.map((node, axis) => (node.type === "all" ? "all" : evaluateNode(node, { ...context, end: ends[axis] })));
}

function valueOfCall({ name, inputs, doubtfulComma }: BracketsNode, context: LineContext): Grid {
  const grid = context.scope.get(name);
  if (grid) return partOf(grid, indicesOf(name, inputs, grid, context));
  const { takes, apply, takesSizes } = CALCULATOR_FUNCTIONS.get(name) ?? refuseName(name);
  const [fewest, most] = takes;
  if (doubtfulComma && inputs.length > most) stop("decimalComma", { text: doubtfulComma });
  if (inputs.length < fewest || inputs.length > most)
    stop("argumentCount", { name, count: fewest === most ? most : `${fewest}–${most}` });
  if (doubtfulComma && inputs.length > fewest && !takesSizes)
    context.remark({ code: "commaSeparates", details: { text: doubtfulComma } });
  return apply(...inputs.map((input) => evaluateNode(input, context)));
}

function valueOfMatrix(rows: LineNode[][], context: LineContext): Grid {
  if (rows.length === 0) stop("empty");
  let entries = 0;
  const counted = (node: LineNode): Grid => {
    const part = evaluateNode(node, context);
    entries += countOf(part);
    checkCount(entries);
    return part;
  };
  return transposed(joined(rows.map((row) => transposed(joined(row.map(counted))))));
}

export function evaluateNode(node: LineNode, context: LineContext): Grid {
  const valueOf = (part: LineNode): Grid => evaluateNode(part, context);
  switch (node.type) {
    case "number":
      return [[node.cell]];
    case "name":
      return valueOfName(node.name, context);
    case "all":
      return stop("needsIndex");
    case "negate":
      return valueOf(node.operand).map((row) => row.map(negated));
    case "transpose":
      return transposed(valueOf(node.operand));
    case "operator":
      return OPERATORS[node.sign](valueOf(node.left), valueOf(node.right));
    case "power":
      return valueOfPower(node, context);
    case "call":
      return valueOfCall(node, context);
    case "matrix":
      return valueOfMatrix(node.rows, context);
    case "range": {
      const [from, step, to] = [node.from, node.step, node.to].map((part) => (part ? singleNumber(valueOf(part)) : 1));
      const count = step === 0 ? 0 : Math.floor((to - from) / step + RANGE_SLACK) + 1;
      return gridOf(1, count, (_, k) => plain(from + k * step));
    }
  }
}
