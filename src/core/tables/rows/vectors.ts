import { refuse, within } from "../../fault";
import { joinUnit, unitNamed } from "../../measure/units";
import { COMPONENTS } from "../../network/vectors";
import { type NetworkVector, VECTOR_COVARIANCES } from "../../problem/network";
import { readValue } from "../../reading/read";
import { cellOf, columnsOf, readEach, type Table } from "../columns/table";
import { type ColumnRole, COMPONENT_RHOS, COMPONENT_SIGMAS } from "../vocabulary/roles";
import { isBare } from "../vocabulary/shapes";
import type { Sight } from "./sights";
import { covarianceUnit, sigmaUnit } from "./units";
import { noteUnit, readLength } from "./values";

const SQUARE_MILLIMETRE = 1e-6;

export function isVector({ readings }: Sight): boolean {
  return readings.some(({ column }) => column.role === "dx" || column.role === "dy");
}

/** GNSS vectors, with a covariance matrix, or σs with or without correlations. */
export function vectorsOf(table: Table, sights: Sight[]): NetworkVector[] {
  if (sights.length === 0) return [];
  const [covariances, sigmas] = [
    columnsOf(table, ...VECTOR_COVARIANCES),
    columnsOf(table, ...COMPONENT_SIGMAS, "sigma"),
  ];
  const squared = covarianceUnit(table, covariances);
  const linear =
    sigmas.find(({ unit }) => unit)?.unit ??
    sigmaUnit(
      table,
      sigmas[0],
      sigmas.flatMap(({ cells }) => cells),
      "m",
      false,
    );
  return readEach(
    table,
    sights,
    ({ row }) => row,
    ({ row, from, to, readings }) => {
      const measure = (role: ColumnRole, usual: string, field: string): { value: number; text: string } | undefined => {
        const [[column], cell] = [columnsOf(table, role), cellOf(table, row, role)];
        if (!cell) return undefined;
        const unit = column.unit ?? usual;
        const text = isBare(cell) && unit !== field ? joinUnit(cell, unitNamed(unit)) : cell;
        noteUnit(column, cell, unit);
        return { text, value: within({ field: column.text || role }, () => readValue(text, unitNamed(field)).value) };
      };
      const [dx, dy, dz] = COMPONENTS.map((role) => {
        const { column, text } = readings.find(({ kind }) => kind === role) ?? refuse("empty", {}, { field: role });
        return readLength(column, text).complete;
      });
      const vector: NetworkVector = { from, to, dx, dy, dz };
      const deviation = (axis: string): number => measure(`s${axis}` as ColumnRole, linear, "mm")?.value ?? NaN;
      for (const entry of VECTOR_COVARIANCES) {
        const rhoRole = COMPONENT_RHOS.find((role) => role === `r${entry}`);
        const rho = rhoRole ? (measure(rhoRole, "", "")?.value ?? NaN) : 1;
        const product = (rho * deviation(entry[0]) * deviation(entry[1])) / SQUARE_MILLIMETRE;
        const text =
          measure(entry, squared, "mm²")?.text ??
          (Number.isNaN(product) ? undefined : String(Number(product.toPrecision(12))));
        if (text) vector[entry] = text;
      }
      const sigma = measure("sigma", linear, "mm")?.text;
      return [sigma ? { ...vector, sigma } : vector];
    },
  );
}
