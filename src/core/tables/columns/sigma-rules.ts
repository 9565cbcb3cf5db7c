import { unique } from "../../lists";
import { isLength } from "../../measure/dimension";
import { findUnit } from "../../measure/units";
import { type ColumnRole, isAmong, MEASURED, sigmaRoleOf } from "../vocabulary/roles";
import { askRole, type Column, columnsOf, has, type Table } from "./table";

/** The roles for a σ that the columns' kinds of observation would take. */
function sigmaRolesOf(columns: Column[]): ColumnRole[] {
  return unique(columns.map(({ role }) => sigmaRoleOf(role)));
}

/** Those of the roles that agree with the unit in the column's header or first cell. */
function agreeingWithUnit(roles: ColumnRole[], { unit, cells }: Column): ColumnRole[] {
  const dimension = findUnit(unit ?? /[^\d\s.,]+$/.exec(cells[0] ?? "")?.[0] ?? "")?.dimension;
  return roles.filter((role) => !dimension || isLength(dimension) === isAmong(["lengthSigma", "heightSigma"], role));
}

/**
 * A column headed only “σ” needs a kind if there are several such columns, or if a row has several kinds of observation.
 * Each of several belongs to the observation before it. Otherwise its unit tells, or it is asked about.
 */
export function sigmaOfWhichKind(table: Table): void {
  const measured = columnsOf(table, ...MEASURED);
  const sigmas = columnsOf(table, "sigma");
  const mixesKinds = table.rows.some(
    ({ cells }) => sigmaRolesOf(measured.filter(({ index }) => cells[index])).length > 1,
  );
  if (has(table, "kind") || (!mixesKinds && sigmas.length < 2)) return;
  for (const column of sigmas) {
    const before = table.columns.slice(0, column.index).findLast(({ role }) => !isAmong(["minutes", "seconds"], role));
    const possible = agreeingWithUnit(sigmaRolesOf(measured), column);
    if (sigmas.length > 1 && isAmong(MEASURED, before?.role)) column.role = sigmaRoleOf(before.role);
    else if (possible.length === 1) column.role = possible[0];
    else askRole(table, column, [...possible, "ignore"]);
  }
}
