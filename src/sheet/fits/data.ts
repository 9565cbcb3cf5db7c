import type { ValueColumn } from "../../core/fits/columns";
import { type DataCell, type DataRow, nameInRow } from "../../core/fits/rows";
import type { TableIndex } from "../../core/fits/table-index";
import { nameTex } from "../../core/formula/names";
import { type Notation, type Printed, printFixed, printGiven } from "../../core/measure/print";
import type { Unit } from "../../core/measure/units";
import type { Model } from "../../core/problem/model";
import { isGiven } from "../../core/problem/problem";
import { readSigma } from "../../core/reading/sigma";
import { mathPhrase, type Param, type Phrase, phrase, verbatim } from "../../text/message";
import { FITS } from "../../text/steps/fits";
import type { Block, Mode } from "../block";
import { givensOf, plainStatement } from "../givens";
import { sayAll } from "../outlines/blocks";

/**
 * A longer table is shown by its first and last rows. Beside a solution the form and the CSV file have all of them, but an
 * exercise needs as many as anyone would work through.
 */
const MOST_ROWS: Record<Mode, number> = { solution: 24, practice: 100 };
const SHOWN_AT_ENDS = 4;
/** A phone has room for this many numbers in a line. */
const NUMBERS_IN_LINE = 3;

interface ShownColumn {
  head: Phrase;
  cellOf(cells: (DataCell | undefined)[]): Phrase | Printed;
}

/** Degrees are printed with their minutes and seconds, so their unit cannot stand in the heading. */
function isInHeading({ symbol, dimension }: Unit): boolean {
  return symbol !== "" && !dimension?.angle;
}

function sigmaTex({ sigma = "", read }: DataCell, notation: Notation): string {
  const { value, unit, decimals } = readSigma(sigma, read.value, read.unit);
  return printGiven(value, unit, notation, decimals).tex;
}

function valueColumn({ name, unit }: ValueColumn, k: number, notation: Notation): ShownColumn {
  const symbol = mathPhrase(nameTex(name));
  return {
    head: isInHeading(unit) ? phrase(FITS.inUnit, { symbol, unit: unit.symbol }) : symbol,
    cellOf: (cells) => {
      const read = cells[k]?.read;
      if (!read) return { text: "?", tex: "{?}" };
      return isInHeading(unit) && read.unit.symbol === unit.symbol
        ? printFixed(read.value / unit.factor, read.decimals, notation)
        : printGiven(read.value, read.unit, notation, read.decimals);
    },
  };
}

/** The data that are listed singly, and not in the table, as any problem states them. */
function otherGivens(model: Model, { symbols, stated }: TableIndex, notation: Notation): Phrase[] {
  const isCell = (name: string): boolean => Object.hasOwn(symbols, name);
  // Leaving an observation out writes approximate values into the problem. Those are not the reader's data.
  const hasOwnApprox = (name: string): boolean =>
    stated.unknowns?.some((row) => row.name.trim() === name && isGiven(row.approx)) ?? false;
  const { constants, observations, approximations } = givensOf(
    {
      ...model,
      constants: model.constants.filter(({ name }) => !isCell(name)),
      observations: model.observations.filter(({ name }) => !isCell(name)),
      unknowns: model.unknowns.filter(({ name }) => hasOwnApprox(name)),
      stochastic: { ...model.stochastic, correlations: [], matrices: [] },
    },
    notation,
  );
  return plainStatement(undefined, { ...givensOf(model, notation), constants, observations, approximations });
}

/** A row's name, with what is left out of it. `used` are the names of the observations that take part. */
function rowLabel(row: DataRow, columns: ValueColumn[], used: Set<string>): Phrase {
  const measured = columns.filter(({ isObserved }, k) => isObserved && row.cells[k]);
  const leftOut = measured.filter(({ name }) => !used.has(nameInRow(name, row)));
  if (leftOut.length === 0) return verbatim(row.label);
  return leftOut.length === measured.length
    ? phrase(FITS.rowLeftOut, { name: row.label })
    : phrase(FITS.cellsLeftOut, { name: row.label, list: leftOut.map(({ name }) => ({ tex: nameTex(name) })) });
}

/** The table as it was given. A σ that all the cells of a column share is stated once, in the sentence above it. */
export function dataBlocks(
  tableIndex: TableIndex,
  model: Model,
  notation: Notation,
  isStated: boolean,
  mode: Mode,
): Block[] {
  const { columns, rows } = tableIndex;
  const used = new Set(model.observations.map(({ name }) => name));
  const [observed, exact]: Param[][] = [[], []];
  const shown = columns.flatMap((column, k): ShownColumn[] => {
    const tex = nameTex(column.name);
    const filled = rows.flatMap(({ cells }) => cells[k] ?? []);
    const sigmas = new Set(filled.map((cell) => cell.sigma && sigmaTex(cell, notation)));
    const [shared] = sigmas.size === 1 ? sigmas : [];
    (column.isObserved ? observed : exact).push({ tex: shared ? `{${tex}\\ (\\sigma_{${tex}} = ${shared})}` : tex });
    const ofSigmas: ShownColumn = {
      head: mathPhrase(`\\sigma_{${tex}}`),
      cellOf: (cells) => (cells[k]?.sigma ? mathPhrase(sigmaTex(cells[k], notation)) : verbatim("")),
    };
    return [valueColumn(column, k, notation), ...(sigmas.size > 1 ? [ofSigmas] : [])];
  });
  const isLong = rows.length > MOST_ROWS[mode];
  const listed = isLong ? [...rows.slice(0, SHOWN_AT_ENDS), undefined, ...rows.slice(-SHOWN_AT_ENDS)] : rows;
  const grid: Block = {
    kind: "grid",
    head: [mathPhrase("i"), ...shown.map(({ head }) => head)],
    rows: listed.map((row) => [
      row ? rowLabel(row, columns, used) : verbatim("…"),
      ...shown.map(({ cellOf }) => (row ? cellOf(row.cells) : verbatim("…"))),
    ]),
    ...(shown.length > NUMBERS_IN_LINE && { wrapsAfter: shown.length === 4 ? 2 : NUMBERS_IN_LINE }),
  };
  if (isStated) return [grid];
  const roles = sayAll(
    observed.length > 0 && phrase(FITS.observed, { list: observed }),
    exact.length > 0 && phrase(FITS.exact, { list: exact }),
    isLong && phrase(FITS.rowCount, { count: rows.length }),
    rows.some(({ cells }) => !cells.every(Boolean)) && phrase(FITS.toPredict),
  );
  const others = otherGivens(model, tableIndex, notation);
  const renamed = columns.flatMap(({ name, header }) =>
    header ? phrase(FITS.yourColumn, { symbol: { tex: nameTex(name) }, header }) : [],
  );
  return [roles, ...(renamed.length > 0 ? [sayAll(...renamed)] : []), grid, ...others.map((said) => sayAll(said))];
}
