import { range } from "../core/lists";
import { type Notation, type Printed, printFixed } from "../core/measure/print";
import type { Given, Model, Observation, Stochastic } from "../core/problem/model";
import { mathPhrase, type Message, type Param, type Phrase, phrase } from "../text/message";
import { TASK } from "../text/steps/task";
import type { Block } from "./block";
import { type Givens, givensOf, MOST_LISTED, printedPrecision, printedValue } from "./givens";

/** More data than this cannot be found again in a sentence. */
const MOST_IN_SENTENCE = 6;
/** Nor can fewer, when their σs make more numbers than this. */
const MOST_NUMBERS = 10;
/** So few constants stay in the sentence even then, as a table of them would be mostly heading. */
const FEW_CONSTANTS = 2;
/** A longer table is cut in two, which stand side by side. */
const MOST_ROWS = 8;

function tablesOf(head: Message[], rows: (Phrase | Printed)[][]): Block[] {
  const size = rows.length > MOST_ROWS ? Math.ceil(rows.length / 2) : rows.length;
  return range(size > 0 ? Math.ceil(rows.length / size) : 0).map((part) => ({
    kind: "grid",
    head: head.map((message) => phrase(message)),
    rows: rows.slice(part * size, (part + 1) * size),
  }));
}

/** A σ that was given by a rule is stated by it, as working it out is part of the task. */
function precisionOf(observation: Observation, notation: Notation): Phrase | Printed {
  const { precision, precisionAs } = observation;
  if (typeof precisionAs === "object") return mathPhrase(precisionAs.rule);
  return Number.isFinite(precision) ? printedPrecision(observation, notation) : printFixed(precision, 0, notation);
}

function namesOf(items: Given[]): Param[] {
  const names = items.map(({ tex }): Param => ({ tex }));
  return names.length > MOST_IN_SENTENCE ? [...names.slice(0, 2), "…", ...names.slice(-1)] : names;
}

function valueOf(given: Given, notation: Notation): Printed {
  return Number.isFinite(given.value) ? printedValue(given, notation) : printFixed(given.value, 0, notation);
}

export function givenTables(constants: Given[], notation: Notation): Block[] {
  return tablesOf(
    [TASK.given, TASK.value],
    constants.map((row) => [mathPhrase(row.tex), valueOf(row, notation)]),
  );
}

export function observationTables(observations: Observation[], kind: Stochastic["kind"], notation: Notation): Block[] {
  const hasValues = observations.some(({ value }) => Number.isFinite(value));
  const precisionHead = kind === "equal" ? [] : [TASK[kind]];
  return tablesOf(
    [TASK.observation, ...(hasValues ? [TASK.value] : []), ...precisionHead],
    observations.map((row) => [
      mathPhrase(row.tex),
      ...(hasValues ? [valueOf(row, notation)] : []),
      ...precisionHead.map(() => precisionOf(row, notation)),
    ]),
  );
}

/** The data for a task's statement. Where they are many, the sentence only names them, and tables hold their values. */
export function statedData(model: Model, notation: Notation): { givens: Givens; tables: Block[] } {
  const { constants, observations, stochastic } = model;
  const count = constants.length + observations.length;
  const sigmas =
    stochastic.kind === "sigma" && observations.some(({ value }) => Number.isFinite(value)) ? observations.length : 0;
  const isShort = count <= MOST_IN_SENTENCE && count + sigmas <= MOST_NUMBERS;
  const givens = givensOf(model, notation);
  // Longer lists are cut short in the sentence, and the form has them whole.
  if (isShort || Math.max(constants.length, observations.length) > MOST_LISTED) return { givens, tables: [] };

  const observed = observationTables(observations, stochastic.kind, notation);
  const named = { ...givens, observations: namesOf(observations) };
  if (constants.length <= FEW_CONSTANTS) return { givens: named, tables: observed };
  return {
    givens: { ...named, constants: namesOf(constants) },
    tables: [...givenTables(constants, notation), ...observed],
  };
}
