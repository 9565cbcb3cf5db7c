import { refuse, within } from "../../fault";
import { joinUnit, unitNamed } from "../../measure/units";
import { COMPONENTS } from "../../network/vectors";
import { type NetworkVector, VECTOR_COVARIANCES } from "../../problem/network";
import { readValue } from "../../reading/read";
import type { Line } from "../cells/lines";
import { cellOf, columnsOf, readEach, type Table } from "../columns/table";
import { type ColumnRole, COMPONENT_SIGMAS } from "../vocabulary/roles";
import { isBare } from "../vocabulary/shapes";
import type { Sight } from "./sights";
import { covarianceUnit, sigmaUnit } from "./units";
import { noteUnit, readLength } from "./values";

/** The unit of a column's bare numbers if its header names none, and the unit of a bare number in the form. */
interface Units {
  inTable: string;
  inForm: string;
}

const SQUARE_MILLIMETRE = 1e-6;
const NO_UNITS: Units = { inTable: "", inForm: "" };
/** Enough digits to keep a product of two σs, and few enough to drop the noise of binary fractions. */
const PRODUCT_DIGITS = 12;

export function isVector({ readings }: Sight): boolean {
  return readings.some(({ column }) => column.role === "dx" || column.role === "dy");
}

/** A cell's value in metres or square metres, and its text as the form takes it. */
function readCell(
  table: Table,
  row: Line,
  role: ColumnRole,
  units: Units,
): { value: number; text: string } | undefined {
  const [[column], cell] = [columnsOf(table, role), cellOf(table, row, role)];
  if (!cell) return undefined;
  const unit = column.unit ?? units.inTable;
  const text = isBare(cell) && unit !== units.inForm ? joinUnit(cell, unitNamed(unit)) : cell;
  noteUnit(column, cell, unit);
  return { text, value: within({ field: column.text || role }, () => readValue(text, unitNamed(units.inForm)).value) };
}

/** An entry of the covariance matrix in mm², as ρ σ σ, if the row has the σs and the correlation that it needs. */
function covarianceFromSigmas(table: Table, row: Line, entry: string, sigmaUnits: Units): string | undefined {
  const [first, second] = [...entry].map((axis) => readCell(table, row, `s${axis}` as ColumnRole, sigmaUnits)?.value);
  const rho = entry[0] === entry[1] ? 1 : readCell(table, row, `r${entry}` as ColumnRole, NO_UNITS)?.value;
  if (first === undefined || second === undefined || rho === undefined) return undefined;
  return String(Number(((rho * first * second) / SQUARE_MILLIMETRE).toPrecision(PRODUCT_DIGITS)));
}

/** GNSS vectors, with a covariance matrix, with σs and perhaps correlations, or with one σ. */
export function vectorsOf(table: Table, sights: Sight[]): NetworkVector[] {
  if (sights.length === 0) return [];
  const sigmas = columnsOf(table, ...COMPONENT_SIGMAS, "sigma");
  const sigmaCells = sigmas.flatMap(({ cells }) => cells);
  const covarianceUnits = { inForm: "mm²", inTable: covarianceUnit(table, columnsOf(table, ...VECTOR_COVARIANCES)) };
  const sigmaUnits = {
    inForm: "mm",
    inTable: sigmas.find(({ unit }) => unit)?.unit ?? sigmaUnit(table, sigmas[0], sigmaCells, "m", false),
  };
  const readVector = ({ row, from, to, readings }: Sight): NetworkVector[] => {
    const [dx, dy, dz] = COMPONENTS.map((role) => {
      const { column, text } = readings.find(({ kind }) => kind === role) ?? refuse("empty", {}, { field: role });
      return readLength(column, text).complete;
    });
    const vector: NetworkVector = { from, to, dx, dy, dz };
    for (const entry of VECTOR_COVARIANCES) {
      const fromSigmas = covarianceFromSigmas(table, row, entry, sigmaUnits);
      const text = readCell(table, row, entry, covarianceUnits)?.text ?? fromSigmas;
      if (text) vector[entry] = text;
    }
    const sigma = readCell(table, row, "sigma", sigmaUnits)?.text;
    return [sigma ? { ...vector, sigma } : vector];
  };
  return readEach(table, sights, ({ row }) => row, readVector);
}
