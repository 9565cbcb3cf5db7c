import { type ReactNode, useMemo, useState } from "react";
import { attempt } from "../../../core/fault";
import { readCount } from "../../../core/problem/compile";
import { countsOf } from "../../../core/problem/equations";
import {
  isAdjustment,
  isGiven,
  PRECISION_FIELDS,
  type PrecisionField,
  type Problem,
  SECTIONS,
} from "../../../core/problem/problem";
import { editProblem } from "../../../state/problems";
import { COUNTS, EDITOR } from "../../../text/editor";
import { FIELD_NAMES, SECTION_NAMES } from "../../../text/faults/places";
import { type Phrase, phrase } from "../../../text/message";
import { Choice } from "../../shared/elements/Choice";
import { Say, Tex, useSay } from "../../shared/elements/Say";
import { Setting } from "./Setting";
import { MoreSettings, type PartProps, ProblemSetting } from "./Settings";
import { observationTable, TABLES, trimmed } from "./tables";
import { TableView } from "./TableView";

const EQUATION_EXAMPLES: Record<string, string> = {
  parametric: "a = x",
  condition: "alpha + beta + gamma = 180°",
  general: "x_1 = a + b*y_1",
};

function whatIsMissing({ method }: Problem, { n, u, equations, n0, needed }: ReturnType<typeof countsOf>): Phrase {
  if (n0 === undefined || needed === undefined) return phrase(COUNTS.askN0);
  if (method === "parametric" && u < n0) return phrase(COUNTS.unknowns, { count: n0 - u });
  const params = { r: n - n0, count: Math.abs(needed - equations) };
  if (equations === needed) return phrase(COUNTS.enough);
  return phrase(
    equations > needed ? COUNTS.surplus : method === "condition" ? COUNTS.conditions : COUNTS.equations,
    params,
  );
}

/** n, n₀, u and r as they stand, and what is still missing. */
function Counts(part: PartProps): ReactNode {
  const problem = trimmed(part.problem);
  const stated = attempt(() => readCount(problem.n0 ?? "", 0, problem.observations?.length ?? 0));
  const counts = countsOf(problem, stated.ok ? stated.value : undefined);
  const { n, u, n0 } = counts;
  const r = n0 === undefined ? counts.equations - u : n - n0;
  return (
    <div className="counts">
      <ProblemSetting {...part} field="n0" />
      <p role="status">
        <Tex tex={`n = ${n} \\quad n_0 = ${n0 ?? "?"} \\quad u = ${u} \\quad r = ${r < 0 ? "?" : r}`} />
        <span className="hint">{n > 0 && <Say it={whatIsMissing(problem, counts)} />}</span>
      </p>
    </div>
  );
}

function Observations(part: PartProps): ReactNode {
  const { id, problem } = part;
  const say = useSay();
  const [chosen, setChosen] = useState<PrecisionField>("sigma");
  const used =
    PRECISION_FIELDS.filter((field) => problem.observations?.some((row) => isGiven(row[field]))).join(" ") || chosen;
  const table = useMemo(() => observationTable(used.split(" ") as PrecisionField[]), [used]);
  const current = used.split(" ")[0] as PrecisionField;
  const choose = (field: string): void => {
    setChosen(field as PrecisionField);
    editProblem(id, (latest) => ({
      ...latest,
      observations: latest.observations?.map((row) => ({ ...row, [current]: undefined, [field]: row[current] })),
    }));
  };
  return (
    <TableView {...part} table={table} isNeeded>
      {problem.method !== "design" && (
        <Choice
          label={EDITOR.precisionBy}
          value={current}
          options={PRECISION_FIELDS.map((field) => [field, say(FIELD_NAMES[field])])}
          onChange={choose}
        />
      )}
    </TableView>
  );
}

function Target({ id, problem, faults }: PartProps): ReactNode {
  const say = useSay();
  return (
    <section className="table">
      <h2>{say(SECTION_NAMES.target)}</h2>
      <div className="settings-grid">
        {(["result", "sigma"] as const).map((field) => (
          <Setting
            key={field}
            label={FIELD_NAMES[field]}
            value={problem.target?.[field]}
            placeholder={field === "sigma" ? "5 mm" : problem.results?.[0]?.name}
            fault={faults.find(({ place }) => place.section === "target" && place.field === field)}
            onChange={(text = "") =>
              editProblem(
                id,
                (latest) => ({
                  ...latest,
                  target: { result: latest.results?.[0]?.name ?? "", sigma: "", ...latest.target, [field]: text },
                }),
                field,
              )
            }
          />
        ))}
      </div>
    </section>
  );
}

/** The tables of a problem in equations: those its method uses, and any other that still has rows. */
export function EquationParts(part: PartProps): ReactNode {
  const { problem } = part;
  const { method } = problem;
  const needed = isAdjustment(method) ? ["unknowns", "equations"] : ["results"];
  const tables = TABLES.filter(
    (table) => SECTIONS[method].includes(table.section as keyof Problem) || table.rows(problem).length > 0,
  );
  return (
    <>
      <Observations {...part} />
      {tables.map((table) => (
        <TableView
          key={table.section}
          {...part}
          table={table}
          isNeeded={needed.includes(table.section)}
          example={table.section === "equations" ? EQUATION_EXAMPLES[method] : undefined}
        >
          {table.section === "equations" && isAdjustment(method) && <Counts {...part} />}
        </TableView>
      ))}
      {method === "design" ? <Target {...part} /> : <MoreSettings {...part} />}
    </>
  );
}
