import { refuse, within } from "../fault";
import type { DrawnPrecision } from "../problem/exercise";
import { KIND_PRECISIONS } from "../problem/network";
import { sigmaInValue } from "../problem/observations";
import { isGiven, type ObservationRow, PRECISION_FIELDS, type Problem, type Value } from "../problem/problem";
import { seededRandom } from "../random";
import { splitMeasured } from "../reading/measured";

function rowWithPrecision(row: ObservationRow, precision: Value): ObservationRow {
  if (sigmaInValue(row)) return { ...row, value: `${splitMeasured(row.value ?? "").value} ± ${precision}` };
  const field = [...PRECISION_FIELDS, "error" as const].find((candidate) => isGiven(row[candidate]));
  return field ? { ...row, [field]: precision } : refuse("noPrecisionToDraw", { name: row.name });
}

/** `name` is an observation, a table's column, the result whose precision is required, or a network's kind of observation. */
function withPrecision(problem: Problem, name: string, precision: Value): Problem {
  const { network, table, target, observations = [] } = problem;
  if (network && KIND_PRECISIONS.some((kind) => kind === name))
    return { ...problem, network: { ...network, precisions: { ...network.precisions, [name]: precision } } };
  if (target?.result.trim() === name) return { ...problem, target: { ...target, sigma: precision } };
  const column = table?.columns.find((candidate) => candidate.name.trim() === name && isGiven(candidate.sigma));
  if (table && column) {
    const columns = table.columns.map((other) => (other === column ? { ...column, sigma: String(precision) } : other));
    return { ...problem, table: { ...table, columns } };
  }
  const index = observations.findIndex((row) => row.name.trim() === name);
  if (index < 0) refuse("noPrecisionToDraw", { name });
  return { ...problem, observations: observations.with(index, rowWithPrecision(observations[index], precision)) };
}

/** The problem with the precisions of one variant. */
export function withDrawnPrecisions(problem: Problem, rows: DrawnPrecision[], variant: string): Problem {
  let drawn = problem;
  rows.forEach(({ of, choices, each }, index) =>
    within({ section: "drawnPrecisions", index }, () => {
      if (choices.length === 0) refuse("noChoices");
      for (const name of of) {
        const random = seededRandom(`${variant}/precision/${each ? name : of[0]}`);
        drawn = withPrecision(drawn, name.trim(), random.pick(choices));
      }
    }),
  );
  return drawn;
}
