// All that the calculator is told. Of the solution it reads only what the exercise itself prints.

import type { GridCell, NumberKind } from "../../core/calculator/grid";
import type { KnownName } from "../../core/calculator/scope";
import { keyboardSpelling, withoutUnderscores } from "../../core/calculator/spelling";
import { attempt } from "../../core/fault";
import { plainTex } from "../../core/formula/plain";
import { unique } from "../../core/lists";
import { readAnswer, type TypedAnswer } from "../../core/marking/answer";
import { type Dimension, isAngle } from "../../core/measure/dimension";
import type { Model, Observation } from "../../core/problem/model";
import { type QuantityId, traitsOf } from "../../core/worksheet/catalogue";
import { digitsOf } from "../../core/worksheet/digits";
import { type Entry, entry, entryCount, type Quantity } from "../../core/worksheet/quantity";
import { blankFor, displaysIn, isBlank } from "../blanks";
import { isTooLarge, type Sheet, stepsFor } from "../sheet";

/** The exercise's blanks, and what the student has in them. */
export interface StudentEntries {
  isBlank(place: Entry): boolean;
  answerAt(place: Entry): TypedAnswer | undefined;
}

export interface SheetNames {
  known: KnownName[];
  /** Where a name of the sheet stands, by its first spelling: a whole quantity, or one entry. */
  places: Map<string, QuantityId | Entry>;
}

interface Datum {
  tex: string;
  name?: string;
  value: number;
  dimension?: Dimension;
}

/** Spellings that MATLAB users have for a symbol with a power in it. The first is the one that is listed. */
const OTHER_SPELLINGS: Partial<Record<QuantityId, string[]>> = {
  NInv: ["Ninv", "invN"],
  sigma0Sq: ["sigma0^2", "sigma02"],
  vPv: ["vPv", "vTPv"],
};

/** Their rows have the names that the task's formulas use. */
const WITH_TASK_NAMES: QuantityId[] = ["x", "y", "definitions"];

function kindOf(dimension: Dimension | undefined): NumberKind {
  return isAngle(dimension) ? "angle" : "other";
}

function spellingOf(tex: string): string {
  return keyboardSpelling(plainTex(tex));
}

/** An observation's precision as the task states it. A σ that is given by a rule is for the student to work out. */
function statedPrecision({ stochastic: { kind } }: Model, observation: Observation, index: number): Datum[] {
  const { tex, precision: value, precisionAs, dimension } = observation;
  if (kind === "weight") return [{ tex: `p_{${index + 1}}`, value }];
  if (kind === "lineLength") return [{ tex: `d_{${index + 1}}`, value }];
  if (kind !== "sigma" || typeof precisionAs === "object") return [];
  return [
    precisionAs ? { tex: `\\sigma_{${tex}}^{2}`, value: value ** 2 } : { tex: `\\sigma_{${tex}}`, value, dimension },
  ];
}

function dataOf(model: Model): Datum[] {
  const { constants, observations, trueErrors, stochastic, target, results } = model;
  const correlations = stochastic.correlations.map(({ first, second, rho }): Datum => {
    const [a, b] = [observations[first], observations[second]];
    return stochastic.matrices.some((members) => members.includes(first) && members.includes(second))
      ? { tex: `\\sigma_{${a.tex}\\,${b.tex}}`, value: rho * a.precision * b.precision }
      : { tex: `\\rho_{${a.tex}\\,${b.tex}}`, value: rho };
  });
  const sought = target && results[target.result];
  return [
    ...constants,
    ...observations,
    ...trueErrors.map(({ tex, value, dimension }) => ({ tex, value, dimension })),
    ...observations.flatMap((observation, index) => statedPrecision(model, observation, index)),
    ...correlations,
    ...(sought ? [{ tex: `\\sigma_{${sought.tex}}`, value: target.sigma, dimension: sought.dimension }] : []),
  ].filter(({ value }) => Number.isFinite(value));
}

/** The quantities whose entries or blanks are on the page, and whether each is set with its own symbol before it. */
export function shownQuantities(sheet: Sheet): { quantity: Quantity; hasSymbol: boolean }[] {
  const blocks = stepsFor(sheet).flatMap((step) => step.blocks);
  const idsIn = (some: typeof blocks): QuantityId[] => unique(some.flatMap(displaysIn).map(({ id }) => id));
  const withSymbol = idsIn(blocks.filter(({ kind }) => kind === "quantities"));
  return idsIn(blocks)
    .map((id) => ({ quantity: sheet.solution.worksheet.quantity(id), hasSymbol: withSymbol.includes(id) }))
    .filter(({ quantity }) => !isTooLarge(quantity) && entryCount(quantity) > 0);
}

/** The student's number in a blank, the printed number where there is no blank, and otherwise NaN. */
function valueAt({ solution: { worksheet } }: Sheet, entries: StudentEntries, place: Entry): number {
  if (!entries.isBlank(place)) return isBlank(worksheet, place) ? NaN : digitsOf(worksheet, place).value;
  const answer = entries.answerAt(place);
  const read = answer?.text.trim() ? attempt(() => readAnswer(worksheet, place, answer).value) : undefined;
  return read?.ok ? read.value : NaN;
}

function cellAt(sheet: Sheet, entries: StudentEntries, place: Entry, name: string): GridCell {
  const { worksheet } = sheet.solution;
  const quantity = worksheet.quantity(place.id);
  const kind = quantity.role === "count" ? "plain" : kindOf(quantity.dimension?.(place.row, place.column));
  const value = valueAt(sheet, entries, place);
  if (Number.isFinite(value)) return { value, kind };
  const { row, column } = blankFor(worksheet, place);
  const indices = quantity.columns.length > 1 ? `(${row + 1},${column + 1})` : `(${row + 1})`;
  return { value: NaN, kind, lacks: entryCount(quantity) > 1 ? name + indices : name };
}

/**
 * Gives out the names. Where two things have one symbol, the first of these keeps it:
 * 1. the task's data,
 * 2. the matrices and vectors that the sheet sets with their symbols,
 * 3. the single entries of vectors, such as an unknown or a result,
 * 4. the quantities that the sheet shows only as a list or a table.
 * A quantity also answers to its id, and one that has lost both gets `_all` after its symbol.
 */
export function sheetNames(sheet: Sheet, entries: StudentEntries): SheetNames {
  const names: SheetNames = { known: [], places: new Map() };
  const taken = new Set<string>();
  const claim = (wanted: string[]): string[] => {
    const free = unique([...wanted, ...wanted.map(withoutUnderscores)]).filter(
      (spelling) => /^\p{L}/u.test(spelling) && !taken.has(spelling),
    );
    for (const spelling of free) taken.add(spelling);
    return free;
  };

  for (const { name, tex, value, dimension } of dataOf(sheet.solution.model)) {
    const spellings = claim([...(name ? [keyboardSpelling(name)] : []), spellingOf(tex)]);
    if (spellings.length > 0)
      names.known.push({ spellings, tex, grid: [[{ value, kind: kindOf(dimension) }]], isData: true });
  }

  const shown = shownQuantities(sheet).filter(({ quantity: { id } }) => !traitsOf(id).anglesOf && !traitsOf(id).sizeOf);
  const claimQuantity = ({ id, symbol }: Quantity): string[] => {
    // An id of one letter is left free for the student's variables.
    const byId = id.length > 1 ? [keyboardSpelling(id)] : [];
    const isTypable = !/[ᵀ∇]/u.test(plainTex(symbol));
    const spellings = claim([...(OTHER_SPELLINGS[id] ?? []), ...(isTypable ? [spellingOf(symbol)] : []), ...byId]);
    return spellings.length > 0 ? spellings : claim([`${spellingOf(symbol)}_all`, `${id}_all`]);
  };
  const entrySpellings = ({ id, rows, columns, entrySymbol }: Quantity): string[][] =>
    (columns.length > 1 ? [] : rows).map(({ name }, row) => [
      ...(WITH_TASK_NAMES.includes(id) ? [keyboardSpelling(name)] : []),
      ...(/[∂∇(]/u.test(plainTex(entrySymbol(row, 0))) ? [] : [spellingOf(entrySymbol(row, 0))]),
    ]);
  const first = shown.map(({ quantity, hasSymbol }) => (hasSymbol ? claimQuantity(quantity) : undefined));
  const ofEntries = shown.map(({ quantity }) => entrySpellings(quantity).map(claim));

  shown.forEach(({ quantity }, index) => {
    const { id, symbol, rows, columns } = quantity;
    const spellings = first[index] ?? claimQuantity(quantity);
    const [name] = spellings;
    const grid = rows.map((_, row) => columns.map((_, column) => cellAt(sheet, entries, entry(id, row, column), name)));
    const namesake = entrySpellings(quantity).findIndex((wanted) => wanted.includes(name));
    names.known.push({ spellings, tex: symbol, grid, namesakeRow: namesake < 0 ? undefined : namesake });
    names.places.set(name, id);
    ofEntries[index].forEach((ofEntry, row) => {
      if (ofEntry.length === 0) return;
      const [cell] = grid[row];
      // An entry that the sheet lists under its own symbol is missed under that symbol.
      if (cell.lacks && !first[index]) cell.lacks = ofEntry[0];
      const tex = quantity.entrySymbol(row, 0);
      names.known.push({ spellings: ofEntry, tex, grid: [[cell]], partOf: { vector: name, row } });
      names.places.set(ofEntry[0], entry(id, row));
    });
  });
  return names;
}
