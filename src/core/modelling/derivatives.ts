import { attempt } from "../fault";
import { evaluate } from "../formula/evaluate";
import { type Expression, namesIn, substitute } from "../formula/expression";
import { parseFormula } from "../formula/parse";
import { type Vocabulary, vocabularyOf } from "../formula/vocabulary";
import { range } from "../lists";
import type { WrittenDerivative } from "../marking/trail";
import { derivativeOf, partialSymbol } from "../methods/formulas";
import { type Estimate, lineariserAt } from "../methods/linearise";
import type { Solution } from "../methods/solve";
import { WRONG_CALCULUS, wrongDerivative } from "../mistakes/derivatives";
import type { Model, Variable } from "../problem/model";
import { namesBehind } from "../problem/scope";
import { seededRandom } from "../random";
import { type Entry, entry } from "../worksheet/quantity";
import { checkUnits, type Draft } from "./draft";
import { derivativeKey } from "./keys";
import { moved, reachOf, samplesOf } from "./samples";
import { type ChangedFormula, changedFormulas, sameValues } from "./values";
import { flawed, type FormulaVerdict, RIGHT } from "./verdict";

/** A derivative that the student is to write. */
export interface AskedDerivative {
  key: string;
  place: Entry;
  symbol: string;
  of: Expression;
  by: string;
  right: Expression;
}

/** No more than this many are asked. Further ones only repeat them, as in a long traverse or a network. */
const MOST_ASKED = 30;
/** Of equations that differ only in their observations' numbers, this many are differentiated. */
const MOST_ALIKE = 2;
const FREE_POINTS = 4;

function dependsOnValues(model: Model, expression: Expression): boolean {
  return namesIn(expression).some(({ name }) => (model.slots.get(name)?.kind ?? "constants") !== "constants");
}

/** The derivatives of the equations and the results that are not constant. */
export function askedDerivatives({ model, worksheet }: Solution): AskedDerivative[] {
  const lists = [
    ["A", model.equations],
    ["B", model.equations],
    ["J", model.results],
  ] as const;
  const asked = lists.flatMap(([id, rows]) => {
    const columns: readonly Variable[] = worksheet.has(id) ? worksheet.quantity(id).columns : [];
    const shapes = rows.map(({ expression }) => JSON.stringify(expression, ["kind", "operation", "args", "value"]));
    const isRepeat = (row: number): boolean =>
      id !== "J" && shapes.slice(0, row).filter((shape) => shape === shapes[row]).length >= MOST_ALIKE;
    return rows.slice(0, MOST_ASKED).flatMap((row, i) => {
      const behind = isRepeat(i) ? new Set() : namesBehind(model, row.expression);
      return columns.flatMap((by, j): AskedDerivative[] => {
        const right = behind.has(by.name) ? derivativeOf(model, row.expression, by.name) : undefined;
        if (!right || !dependsOnValues(model, right)) return [];
        const symbol = partialSymbol(row, by);
        return [
          {
            key: derivativeKey(row.name, by.name),
            place: entry(id, i, j),
            symbol,
            of: row.expression,
            by: by.name,
            right,
          },
        ];
      });
    });
  });
  return asked.slice(0, MOST_ASKED);
}

/** A derivative may name a result, as ∂S/∂a = S/a does. */
export function derivativeVocabulary({ slots, results }: Model): Vocabulary {
  return vocabularyOf([...slots.keys(), ...results.map(({ name }) => name)]);
}

/** Points near the data at which the equations do not hold. Two formulas agree there only if they are identical. */
function freePoints(solution: Solution): Estimate[] {
  const { observations, unknowns } = solution.model;
  const random = seededRandom("derivatives");
  const [{ l, x }] = samplesOf(solution);
  return range(FREE_POINTS).map(() => ({
    l: moved(l, reachOf(observations, l), random),
    x: moved(x, reachOf(unknowns, x), random),
  }));
}

/**
 * Marks a derivative of the student's own model.
 * 1. It is right if it has our derivative's value at any point.
 * 2. If it has that value only where the equations hold, the student simplified it with them, which is sound too.
 * 3. Otherwise look for a wrong rule of differentiation, or a small change to ours, that gives its values.
 * In the last two cases the formula is returned as well, so that the numbers computed from it can be followed.
 */
export function markDerivative(
  solution: Solution,
  { scope }: Draft,
  asked: AskedDerivative,
  text: string,
): [FormulaVerdict, WrittenDerivative?] {
  const { model } = solution;
  const read = attempt(() => parseFormula(text, derivativeVocabulary(model)));
  if (!read.ok) return [{ kind: "unreadable", fault: read.faults[0] }];
  const expression = substitute(
    read.value.expression,
    (leaf) => model.results.find(({ name }) => name === leaf.name)?.expression ?? leaf,
  );
  const isSameAt = (points: Estimate[]): ((other: Expression) => boolean) => {
    const at = points.map((point) => lineariserAt(model, point).valueOf);
    const values = at.map((valueOf) => evaluate(expression, valueOf));
    return (other) =>
      sameValues(
        values,
        at.map((valueOf) => evaluate(other, valueOf)),
      );
  };
  const isIdentical = isSameAt(freePoints(solution));
  const isEqualWhenAdjusted = isSameAt(samplesOf(solution));
  if (isIdentical(asked.right)) return [RIGHT];
  const written = { place: asked.place, expression };
  if (isEqualWhenAdjusted(asked.right)) return [{ kind: "follows" }, { ...written, isSound: true }];
  const units = attempt(() => checkUnits(scope, expression));
  if (!units.ok && units.faults[0].code === "bareAngle")
    return [flawed({ code: "refused", fault: units.faults[0] }), { ...written, isSound: false }];
  const byCalculus = WRONG_CALCULUS.map((calculus): ChangedFormula => ({
    cause: { code: calculus.code },
    expression: wrongDerivative(model, asked.of, asked.by, calculus),
  }));
  const found = [...byCalculus, ...changedFormulas(model, asked.right, asked.symbol)].find((candidate) =>
    isEqualWhenAdjusted(candidate.expression),
  );
  return [flawed({ code: "otherValues", cause: found?.cause }), { ...written, isSound: false }];
}
