import { type Expression } from "../../core/formula/expression";
import { hatted, nameTex } from "../../core/formula/names";
import { typeset } from "../../core/formula/typeset";
import { range } from "../../core/lists";
import type { Model } from "../../core/problem/model";
import { companionOf, type QuantityId } from "../../core/worksheet/catalogue";
import { entry } from "../../core/worksheet/quantity";
import { workingInSymbols } from "../../core/worksheet/working";
import { type Message, type Params, type Phrase, phrase } from "../../text/message";
import type { Anchor, Block, Control, Display } from "../block";
import type { Outline } from "../task";

export type { Outline };

/** Up to this size a matrix is also written in symbols. */
export const SYMBOLIC_SIZE = 6;
export const MOST_FORMULAS = 12;

export function say(message: Message, params?: Params): Block {
  return { kind: "text", phrases: [phrase(message, params)] };
}

export function sayAll(...phrases: (Phrase | false | undefined)[]): Block {
  return { kind: "text", phrases: phrases.filter((said) => typeof said === "object") };
}

export function finding(tone: "good" | "warning", message: Message, params?: Params): Block {
  return { kind: "text", phrases: [phrase(message, params)], tone, only: "solution" };
}

export function control(name: Control, only?: Block["only"]): Block {
  return { kind: "control", control: name, only };
}

export function formulas(anchor: Anchor, lines: string[], isCompact = false): Block[] {
  return lines.length > 0 ? [{ kind: "formulas", anchor, lines, isCompact }] : [];
}

export function solutionOnly(blocks: Block[]): Block[] {
  return blocks.map((block) => ({ ...block, only: "solution" }));
}

export function bracketed(rows: string[][]): string {
  const gap = rows.some((row) => row.some((cell) => cell.includes("\\frac"))) ? " \\\\[2ex] " : " \\\\ ";
  return `\\begin{bmatrix}${rows.map((row) => row.join(" & ").replaceAll("\\frac", "\\dfrac")).join(gap)}\\end{bmatrix}`;
}

/** The matrix with each entry's symbol in its place, where it is small enough. */
export function inSymbols(
  { worksheet }: Outline,
  id: QuantityId,
  isZero?: (row: number, column: number) => boolean,
): string[] {
  const { rows, columns, entrySymbol } = worksheet.quantity(id);
  // Nothing else says which entry of a long vector is which.
  const mostRows = columns.length === 1 ? MOST_FORMULAS : SYMBOLIC_SIZE;
  if (rows.length > mostRows || columns.length > SYMBOLIC_SIZE) return [];
  return [
    bracketed(
      range(rows.length).map((i) => range(columns.length).map((j) => (isZero?.(i, j) ? "0" : entrySymbol(i, j)))),
    ),
  ];
}

/** Each row's formula, where there are few enough to read. */
export function rowFormulas(outline: Outline, id: QuantityId): string[] | undefined {
  const { worksheet, symbolic, iterationIndex } = outline;
  const { rows } = worksheet.quantity(id);
  if (rows.length > MOST_FORMULAS) return undefined;
  return symbolic(`rows ${id} ${iterationIndex}`, () =>
    rows.map((_, row) => {
      const working = worksheet.working(entry(id, row));
      return working ? workingInSymbols(worksheet, working) : "";
    }),
  );
}

export function display({ worksheet }: Outline, id: QuantityId, ...middle: string[]): Display {
  const formula = worksheet.formula(id);
  return { id, lead: [worksheet.quantity(id).symbol, ...(formula ? [formula] : []), ...middle] };
}

/** One equation of the quantities that the problem has, each with its formula. */
export function equation(outline: Outline, ...items: (QuantityId | Display)[]): Block[] {
  const present = items.flatMap((item) =>
    typeof item !== "string" ? [item] : outline.worksheet.has(item) ? [display(outline, item)] : [],
  );
  return present.length > 0 ? [{ kind: "quantities", anchor: present[0].id, items: present }] : [];
}

export function equations(outline: Outline, ...ids: QuantityId[]): Block[] {
  return ids.flatMap((id) => equation(outline, id));
}

export function list(outline: Outline, id: QuantityId, withFormulas = false): Block[] {
  return outline.worksheet.has(id)
    ? [{ kind: "list", anchor: id, id, formulas: withFormulas ? rowFormulas(outline, id) : undefined }]
    : [];
}

/** A vector with its entries named, then its angles again in degrees or gon. */
export function namedVector(outline: Outline, id: QuantityId): Block[] {
  if (!outline.worksheet.has(id)) return [];
  return [...equation(outline, display(outline, id, ...inSymbols(outline, id))), ...anglesList(outline, id)];
}

export function anglesList(outline: Outline, id: QuantityId): Block[] {
  const angles = companionOf(id, "anglesOf");
  return angles ? list(outline, angles) : [];
}

export function table({ worksheet }: Outline, ids: QuantityId[], flagged?: number[]): Block[] {
  const present = ids.filter(worksheet.has);
  return present.length > 0 ? [{ kind: "table", anchor: present[0], ids: present, flagged }] : [];
}

/** Symbols as "x = [a b c]ᵀ", shortened in the middle when there are many. */
export function vectorOfNames(symbol: string, names: readonly { tex: string }[]): string {
  const all = names.map(({ tex }) => tex);
  const cells = all.length > 10 ? [...all.slice(0, 4), "\\cdots", ...all.slice(-2)] : all;
  return `${symbol} = ${all.length > 3 ? `${bracketed([cells])}^{T}` : bracketed(cells.map((cell) => [cell]))}`;
}

/** A formula of the model, with hats on the observations where it holds after the adjustment. */
export function modelTex(model: Model, expression: Expression, isAdjusted: boolean): string {
  return typeset(expression, (name) => {
    const slot = model.slots.get(name);
    if (!slot) return nameTex(name);
    const { tex } = model[slot.kind][slot.index];
    return isAdjusted && slot.kind === "observations" ? hatted(tex) : tex;
  });
}

export function namesOf(names: readonly { tex: string }[]): Params[string] {
  return [...names.slice(0, MOST_FORMULAS).map(({ tex }) => ({ tex })), ...(names.length > MOST_FORMULAS ? ["…"] : [])];
}
