import type { ReactNode } from "react";
import type { Fault } from "../../../core/fault";
import { type Problem, SECTIONS, type Value } from "../../../core/problem/problem";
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

type Field = "n0" | "referenceVariance" | "iterations" | "scaleBy" | "alpha";

const PLACEHOLDERS: Partial<Record<Field, string>> = { alpha: "0.05" };

/** One of the problem's single settings, if its method has it or the file gave it. */
export function ProblemSetting({ id, problem, faults, field }: PartProps & { field: Field }): ReactNode {
  const say = useSay();
  const value: Value | undefined = problem[field];
  if (value === undefined && !SECTIONS[problem.method].includes(field)) return null;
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
            [field]: text && /^\d+$/.test(text) && String(Number(text)) === text ? Number(text) : text,
          }),
          field,
        )
      }
    />
  );
}

export function MoreSettings({ children, ...part }: PartProps & { children?: ReactNode }): ReactNode {
  const say = useSay();
  return (
    <details className="table">
      <summary>{say(EDITOR.more)}</summary>
      <div className="settings-grid">
        {(["referenceVariance", "iterations", "scaleBy", "alpha"] as const).map((field) => (
          <ProblemSetting key={field} {...part} field={field} />
        ))}
        {children}
      </div>
    </details>
  );
}
