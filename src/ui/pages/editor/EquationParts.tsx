import { type ReactNode, useMemo, useState } from "react";
import { flushSync } from "react-dom";
import { typedVocabulary } from "../../../core/fits/columns";
import { isAdjustment, METHODS } from "../../../core/problem/methods";
import { isGiven, PRECISION_FIELDS, type PrecisionField } from "../../../core/problem/problem";
import { withPrecisionField } from "../../../core/restate/precision-field";
import { editProblem } from "../../../state/problems";
import { EDITOR, PRECISION_WORDS } from "../../../text/editor";
import { FIELD_NAMES, SECTION_NAMES } from "../../../text/faults/places";
import { Button } from "../../shared/elements/Button";
import { useSay } from "../../shared/elements/Say";
import { Counts } from "./Counts";
import { addCovariances, Covariances } from "./Covariances";
import { EMPTY_TABLE } from "./data-tables";
import { DataParts, PinnedModel } from "./DataParts";
import { Setting } from "./Setting";
import { MoreSettings, type PartProps, ProblemSetting } from "./Settings";
import type { EditorTable } from "./table";
import { neededSections, observationTable, offeredSections, TABLES } from "./tables";
import { TableView } from "./TableView";

function Observations(part: PartProps): ReactNode {
  const { id, problem } = part;
  const say = useSay();
  const [chosen, setChosen] = useState<PrecisionField>("sigma");
  const isErrors = METHODS[problem.method].hasTrueErrors;
  const filled = ([...PRECISION_FIELDS, "error"] as const).filter((field) =>
    problem.observations?.some((row) => isGiven(row[field])),
  );
  const current = filled.find((field) => field !== "error") ?? chosen;
  const fields = [...new Set([isErrors ? "error" : current, ...filled])].join(" ");
  const takesWeights = !METHODS[problem.method].findsPrecisions && !problem.covariances?.length;
  const table = useMemo(
    () => ({ ...observationTable(fields.split(" ") as typeof filled), takesWeights }),
    [fields, takesWeights],
  );
  const choose = (field: PrecisionField): void => {
    setChosen(field);
    editProblem(id, (latest) => withPrecisionField(latest, current, field));
  };
  const choice = !isErrors && (
    <select
      aria-label={say(EDITOR.precisionBy)}
      value={current}
      onChange={({ target }) => choose(target.value as PrecisionField)}
    >
      {PRECISION_FIELDS.filter(
        (field) => !METHODS[problem.method].findsPrecisions || field === "sigma" || field === "variance",
      ).map((field) => (
        <option key={field} value={field}>
          {say(PRECISION_WORDS[field])}
        </option>
      ))}
    </select>
  );
  return <TableView {...part} table={table} isNeeded heads={choice ? { [current]: choice } : undefined} />;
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
            fault={faults.find(
              ({ code, place }) => code !== "empty" && place.section === "target" && place.field === field,
            )}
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

/** The tables that the method can use and the problem has not used yet, a button each. */
function MoreTables({ id, sections }: { id: string; sections: string[] }): ReactNode {
  const add = (section: string): void => {
    const table = [...TABLES, observationTable([])].find((candidate) => candidate.section === section);
    flushSync(() => {
      if (table) editProblem(id, (latest) => table.write(latest, [table.blank]));
      else if (section === "table") editProblem(id, (latest) => ({ ...latest, table: EMPTY_TABLE }));
      else addCovariances(id);
    });
    document.querySelector<HTMLElement>(`[data-table="${section}"] :is(.line, .grid) input`)?.focus();
  };
  return (
    sections.length > 0 && (
      <div className="table more-tables">
        {sections.map((section) => (
          <Button key={section} label={SECTION_NAMES[section]} className="add" onClick={() => add(section)} />
        ))}
      </div>
    )
  );
}

/** The tables of a problem in equations: those its method needs, and any other that has rows. */
export function EquationParts(part: PartProps): ReactNode {
  const { problem } = part;
  const { method } = problem;
  const needed = neededSections(problem);
  const isShown = (table: EditorTable): boolean => needed.includes(table.section) || table.rows(problem).length > 0;
  const shown = TABLES.filter(isShown);
  const hasMatrix = Boolean(problem.covariances?.length);
  const unused = offeredSections(problem).filter((section) =>
    section === "covariances" ? !hasMatrix : !shown.some((table) => table.section === section),
  );
  const data = problem.table;
  const showsObservations = !data || Boolean(problem.observations?.length);
  if (!showsObservations) unused.push("observations");
  if (!data && METHODS[method].hasUnknowns && problem.mean === undefined) unused.push("table");
  return (
    <>
      {data && <DataParts {...part} table={data} />}
      {showsObservations && <Observations {...part} />}
      {hasMatrix && <Covariances {...part} />}
      {shown.map((table) => (
        <TableView
          key={table.section}
          {...part}
          table={table}
          isNeeded={needed.includes(table.section)}
          example={table.section === "equations" ? (data ? "y = a + b x" : METHODS[method].equationExample) : undefined}
          vocabulary={typedVocabulary(problem, table.section === "results")}
        >
          {table.section === "equations" && isAdjustment(method) && <Counts {...part} />}
          {table.section === "equations" && data && <PinnedModel id={part.id} table={data} />}
        </TableView>
      ))}
      {METHODS[method].findsPrecisions && <Target {...part} />}
      <MoreTables id={part.id} sections={unused} />
      <MoreSettings {...part}>
        {problem.mean !== undefined && <ProblemSetting {...part} field="mean" />}
        {METHODS[method].hasObservationEquations && problem.mean === undefined && (
          <ProblemSetting {...part} field="n0" />
        )}
      </MoreSettings>
    </>
  );
}
