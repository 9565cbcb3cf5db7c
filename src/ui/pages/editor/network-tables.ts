import { type Unit, unitNamed } from "../../../core/measure/units";
import { endFields, isAngular, isInclined } from "../../../core/network/kinds";
import { COMPONENTS } from "../../../core/network/vectors";
import { type Network, type ObservationKind, VECTOR_COVARIANCES } from "../../../core/problem/network";
import type { Problem } from "../../../core/problem/problem";
import { DATUM_WORDS, FIXED_IN_SPACE, FIXED_WORDS, NETWORK_WORDS } from "../../../text/editor-network";
import { type Cells, column, type EditorColumn, type EditorTable } from "./table";

function withNetwork(problem: Problem, change: object): Problem {
  return { ...problem, network: { ...(problem.network as Network), ...change } };
}

export const VECTOR_TABLE: EditorTable = {
  section: "networkVectors",
  blank: { from: "", to: "", dx: "", dy: "", dz: "" },
  columns: [
    column("from", "name"),
    column("to", "name"),
    ...COMPONENTS.map((field) => column(field, "value", { unit: () => unitNamed("m") })),
    ...VECTOR_COVARIANCES.map((field) => column(field, "value", { unit: () => unitNamed("mm²"), isBelow: true })),
    column("sigma", "value", { unit: () => unitNamed("mm") }),
  ],
  rows: ({ network }) => (network?.vectors ?? []).map((row) => ({ ...row })),
  write: (problem, rows) => withNetwork(problem, { vectors: rows.length > 0 ? rows : undefined }),
};

/** With `hasInclined`, the observations have columns for the heights of instrument and target. */
export function networkTables(
  { angles, datum }: Pick<Network, "angles" | "datum">,
  hasInclined = false,
  hasVectors = false,
  hasWeights = false,
): EditorTable[] {
  const metres = { unit: (): Unit => unitNamed("m") };
  const kindOf = (row: Cells): ObservationKind => row.kind as ObservationKind;
  const end = (field: "from" | "to" | "back"): EditorColumn =>
    column(field, "name", { applies: (row) => endFields(kindOf(row)).includes(field) });
  const either =
    (length: string, degrees: string, gon: string) =>
    (row: Cells): Unit =>
      unitNamed(isAngular(kindOf(row)) ? (angles === "gon" ? gon : degrees) : length);
  return [
    {
      section: "networkPoints",
      blank: { name: "" },
      columns: [
        column("name", "name"),
        column("y", "value", metres),
        column("x", "value", metres),
        column("z", "value", { ...metres, label: hasVectors ? ["z", "z"] : ["H", "H"] }),
        column("fixed", "choice", { choices: hasVectors ? FIXED_IN_SPACE : FIXED_WORDS }),
        ...(datum === "chosen" ? [column("datum", "choice", { choices: DATUM_WORDS })] : []),
      ],
      rows: ({ network }) => (network?.points ?? []).map((row) => ({ ...row })),
      write: (problem, points) => withNetwork(problem, { points }),
    },
    {
      section: "networkObservations",
      blank: { kind: "distance", from: "", value: "" },
      columns: [
        column("kind", "choice", { choices: NETWORK_WORDS }),
        end("from"),
        end("to"),
        column("value", "value", { unit: either("m", "°", "gon") }),
        column("sigma", "value", { unit: either("mm", "″", "cc") }),
        ...(hasWeights ? [column("weight", "value")] : []),
        ...(hasInclined ? ["instrument", "target"] : []).map((field) =>
          column(field, "value", { ...metres, applies: (row) => isInclined(kindOf(row)), isBelow: true }),
        ),
        { ...end("back"), isShared: true },
        column("length", "value", {
          ...metres,
          example: "1.2 km",
          applies: ({ kind }) => kind === "height",
          isShared: true,
        }),
        column("set", "name", { applies: ({ kind }) => kind === "direction", isShared: true }),
      ],
      rows: ({ network }) => (network?.observations ?? []).map((row) => ({ ...row })),
      write: (problem, observations, kept) => {
        // Correlations name observations by row, so they move with the rows.
        const renumbered = problem.network?.correlations?.map(({ between, rho }) => ({
          between: between.map((row) => (kept ? kept.indexOf(row - 1) + 1 : row)),
          rho,
        }));
        return withNetwork(problem, {
          observations,
          correlations: renumbered?.filter(({ between }) => !between.includes(0)),
        });
      },
    },
    VECTOR_TABLE,
  ];
}
