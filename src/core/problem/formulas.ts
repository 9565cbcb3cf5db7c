import { attempt, Refusal, refuse } from "../fault";
import { ARITY, type Expression, substitute } from "../formula/expression";
import { type Formula, parseFormula } from "../formula/parse";
import { type Vocabulary, vocabularyOf } from "../formula/vocabulary";
import { LIMITS } from "../limits";
import type { Unit } from "../measure/units";
import { type ParsedValue, readValue } from "../reading/read";
import { METHODS } from "./methods";
import type { Derived } from "./model";
import type { FormulaRow, Problem } from "./problem";

function namesOf(rows: { name: string }[] = []): string[] {
  return rows.map(({ name }) => name.trim());
}

/** The names that a problem's formulas may use; its results' formulas may also use the results. */
export function problemVocabulary(problem: Problem, withResults = false): Vocabulary {
  const { constants, observations, unknowns, definitions, results, method } = problem;
  return vocabularyOf(
    [constants, observations, unknowns, definitions, withResults ? results : []].flatMap((rows) => namesOf(rows)),
    // An observation that is left out of the general model becomes an unknown, and formulas may still name its residual
    // v.
    [...namesOf(observations), ...(METHODS[method].hasConditions ? namesOf(unknowns) : [])],
  );
}

/** A row's formula, which may repeat the row's name as on paper, S = ab, or start with = as in a spreadsheet. */
export function readRowFormula({ name, formula }: FormulaRow, vocabulary: Vocabulary): Formula {
  const [left] = formula.split("=");
  const isRepeated =
    left !== formula && (left.trim() === "" || vocabularyOf([name.trim()]).find(left.trim()) === name.trim());
  // Replace the repeated name with spaces, so that a fault's position still refers to the whole text.
  return parseFormula(isRepeated ? " ".repeat(left.length + 1) + formula.slice(left.length + 1) : formula, vocabulary);
}

/**
 * Runs `read` where results may not be used. If a formula names a result, the fault says so, and not that the name is
 * undeclared.
 */
export function withoutResults<T>({ results }: Problem, read: () => T): T {
  const outcome = attempt(read);
  if (outcome.ok) return outcome.value;
  const [{ code, details, place }] = outcome.faults;
  if (code.startsWith("undeclared") && namesOf(results).includes(String(details.name)))
    refuse("resultNotHere", details, place);
  throw new Refusal(outcome.faults);
}

function usesFunction(expression: Expression): boolean {
  return expression.kind === "call" && (expression.operation in ARITY || expression.args.some(usesFunction));
}

/**
 * Reads an approximate value. It is a number if it has a known unit, even if `m` is also a name; otherwise it is a
 * formula.
 */
export function readApproximation(text: string, unit: Unit, vocabulary: Vocabulary): ParsedValue | Formula {
  const value = attempt(() => readValue(text, unit));
  if (value.ok && !value.value.unit.dimension?.label && !/pi|π/.test(text)) return value.value;
  const formula = attempt(() => parseFormula(text, vocabulary));
  if (formula.ok && formula.value.names.length > 0) return formula.value;
  const looksLikeFormula =
    /^\s*-?\(*\p{L}|[*/+]\s*\(*\p{L}/u.test(text) ||
    (formula.ok ? usesFunction(formula.value.expression) : formula.faults[0].code === "ambiguous");
  return !value.ok && looksLikeFormula ? parseFormula(text, vocabulary) : readValue(text, unit);
}

const sizes = new WeakMap<Expression, number>();

function termCount(expression: Expression): number {
  if (expression.kind !== "call") return 1;
  const count = sizes.get(expression) ?? expression.args.reduce((total, arg) => total + termCount(arg), 0);
  sizes.set(expression, count);
  return count;
}

/** A result's formula with the earlier results written out, so that it is differentiated through them. */
export function withResultsWrittenOut(expression: Expression, earlier: Map<string, Derived>): Expression {
  const written = substitute(expression, (leaf) => earlier.get(leaf.name)?.expression ?? leaf);
  if (termCount(written) > LIMITS.formulaLength) refuse("resultsTooLong", { limit: LIMITS.formulaLength });
  return written;
}
