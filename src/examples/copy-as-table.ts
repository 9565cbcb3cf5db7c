import type { DataColumn } from "../core/problem/data-table";
import type { Problem } from "../core/problem/problem";

/** The five points of `line-fit` as a table with one equation. Its cells keep the names y_1, x_1 and so on. */
function lineAsTable({ observations = [], ...rest }: Problem): Problem {
  const columns = ["y", "x"].flatMap((name): DataColumn[] => [
    { name, role: "observed", unit: "m" },
    { name: `σ_${name}`, role: "sigma", unit: "m", of: name },
  ]);
  const cellsOf = (name: string): string[] => {
    const { value = "", sigma = "" } = observations.find((row) => row.name === name) ?? {};
    return [value, sigma].map((text) => String(text).replace(/ m$/, ""));
  };
  const labels = observations.filter(({ name }) => name.startsWith("y_")).map(({ name }) => name.slice(2));
  const rows = labels.map((label) => [label, ...cellsOf(`y_${label}`), ...cellsOf(`x_${label}`)]);
  return { ...rest, table: { columns: [{ name: "i", role: "label" }, ...columns], rows }, equations: ["x = a + b*y"] };
}

/** By example: a fit whose copy is a table of data, so that the table's own plot shows the measured points. */
export const COPY_AS_TABLE: Record<string, ((problem: Problem) => Problem) | undefined> = { "line-fit": lineAsTable };
