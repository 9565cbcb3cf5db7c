import type { ReactNode } from "react";
import type { Fault } from "../../../core/fault";
import { readsSection } from "../../../core/problem/methods";
import { type Problem, type Value } from "../../../core/problem/problem";
import { editProblem } from "../../../state/problems";
import { EDITOR } from "../../../text/editor";
import { SECTION_NAMES } from "../../../text/faults/places";
import { CONTROLS } from "../../../text/page";
import { useSay } from "../../shared/elements/Say";
import { Setting } from "./Setting";

export interface PartProps {
  id: string;
  problem: Problem;
  faults: Fault[];
  areWarnings: boolean;
}

type Field = "n0" | "referenceVariance" | "iterations" | "scaleBy" | "alpha" | "power" | "mean";

const MORE = ["referenceVariance", "iterations", "scaleBy", "alpha", "power"] as const;
const PLACEHOLDERS: Partial<Record<Field, string>> = { alpha: "0.05", power: "0.8" };

/** One of the problem's single settings, if its method has it or the file gave it. */
export function ProblemSetting({ id, problem, faults, field }: PartProps & { field: Field }): ReactNode {
  const say = useSay();
  const value: Value | undefined = problem[field];
  if (value === undefined && !readsSection(problem.method, field)) return null;
  const counts = [
    ...new Set([1, 2, 3, 5, 10, ...(value === undefined || value === "converge" ? [] : [value])].map(String)),
  ];
  const menus: Partial<Record<Field, [string, string][]>> = {
    iterations: [
      ["", say(EDITOR.usual)],
      ...counts.map((count): [string, string] => [count, count]),
      ["converge", say(CONTROLS.converge)],
    ],
    scaleBy: [
      ["", say(EDITOR.usual)],
      ["apriori", say(CONTROLS.apriori)],
      ["aposteriori", say(CONTROLS.aposteriori)],
    ],
  };
  return (
    <Setting
      label={SECTION_NAMES[field]}
      value={value}
      placeholder={PLACEHOLDERS[field]}
      options={menus[field]}
      fault={faults.find(({ place }) => place.section === field)}
      onChange={(text) =>
        editProblem(
          id,
          (latest) => ({
            ...latest,
            [field]:
              field === "mean"
                ? (text ?? "")
                : text && /^\d+$/.test(text) && String(Number(text)) === text
                  ? Number(text)
                  : text,
          }),
          field,
        )
      }
    />
  );
}

export function MoreSettings({ children, ...part }: PartProps & { children?: ReactNode }): ReactNode {
  const say = useSay();
  const fields = MORE.filter((field) => part.problem[field] !== undefined || readsSection(part.problem.method, field));
  if (fields.length === 0) return null;
  return (
    <details className="more-settings">
      <summary>{say(EDITOR.more)}</summary>
      <div className="settings-grid">
        {fields.map((field) => (
          <ProblemSetting key={field} {...part} field={field} />
        ))}
        {children}
      </div>
    </details>
  );
}
