/** What a student has typed at the level where they write the model, by the keys below. They are saved and linked. */
export type TypedFormulas = Readonly<Record<string, string>>;

export const UNKNOWNS_KEY = "unknowns";

/** The rows are counted from 0 and the keys from 1. A propagation's functions are its equations. */
export function formulaKey(part: "equation" | "definition" | "result", row: number): string {
  return `${part}-${row + 1}`;
}

export function derivativeKey(of: string, by: string): string {
  return `derivative-${of}-by-${by}`;
}

export function textAt(typed: TypedFormulas, key: string): string {
  return Object.hasOwn(typed, key) ? typed[key].trim() : "";
}

/** A model with more equations than this is not set up by hand. */
export const MOST_EQUATIONS = 80;

/** The rows that hold an equation. */
export function equationRows(typed: TypedFormulas): number[] {
  return Array.from({ length: MOST_EQUATIONS }, (_, row) => row).filter((row) =>
    textAt(typed, formulaKey("equation", row)),
  );
}
