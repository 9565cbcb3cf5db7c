import type { ReactNode } from "react";
import type { Fault } from "../../../core/fault";
import { NO_UNIT } from "../../../core/measure/units";
import { isUnfinished, questionsSigma } from "../../../core/problem/draft";
import { otherPrecisionFields } from "../../../core/restate/precision-field";
import { useNotation } from "../../../state/settings";
import { DECLARE_AS, EDITOR, SIGMAS_ARE } from "../../../text/editor";
import { FORM } from "../../../text/page";
import { Button } from "../../shared/elements/Button";
import { useSay } from "../../shared/elements/Say";
import { FaultNote } from "../../shared/form/FaultNote";
import { readingOf } from "../../shared/form/ValueInput";
import type { RowActions } from "./row-actions";
import type { Cells, EditorTable } from "./table";

export interface RowNotesProps {
  table: EditorTable;
  row: Cells;
  index: number;
  faults?: Fault[];
  isWarning: boolean;
  /** The tables that a name which is not declared can be added to, separated by spaces. */
  declarable?: string;
  actions: RowActions;
}

export function isQuestion(fault: Fault, isWarning: boolean): boolean {
  return isWarning || questionsSigma(fault);
}

/** Under a row: how its values were read where that is not plain, and its faults with the buttons that mend them. */
export function RowNotes({ table, row, index, faults = [], isWarning, declarable, actions }: RowNotesProps): ReactNode {
  const say = useSay();
  const notation = useNotation();
  const readings = table.columns.flatMap(({ field, kind, unit }) => {
    const text = row[field];
    if (kind !== "value" || typeof text !== "string" || faults.some(({ place }) => place.field === field)) return [];
    const isSigma = table.section === "observations" && field === "sigma";
    // A bare σ silently takes its value's unit, which is worth confirming.
    const bareUnit = isSigma && /^[\d.,]+$/.test(text.trim()) && unit?.(row).symbol;
    if (bareUnit) return [`σ = ${text.trim()} ${bareUnit}`];
    if (/^[-−]?[\d.,]+ ?(\p{L}+²?|[°′″'"])$/u.test(text.trim())) return [];
    if (!isSigma) return readingOf(text, unit?.(row) ?? NO_UNIT, notation) ?? [];
    const sigma = readingOf(text, NO_UNIT, notation, String(row.value ?? ""));
    return sigma ? `σ = ${sigma}` : [];
  });
  const note = (fault: Fault, key: number): ReactNode => {
    const field = fault.place.field ?? "formula";
    if (fault.code === "precisionNeeded")
      return (
        fault.details.above !== undefined && (
          <Button key={key} label={EDITOR.fillDown} className="quiet" onClick={() => actions.fillDown(field)} />
        )
      );
    return (
      !isUnfinished(fault) && (
        <FaultNote
          key={key}
          fault={fault}
          text={String(row[field] ?? "")}
          isWarning={isQuestion(fault, isWarning)}
          onText={(text) => actions.set(index, field, text)}
        >
          {table.takesWeights &&
            field === "sigma" &&
            questionsSigma(fault) &&
            otherPrecisionFields({ value: String(row.value), sigma: String(row.sigma) }).map((other) => (
              <Button key={other} label={SIGMAS_ARE[other]} onClick={() => actions.readSigmasAs(other)} />
            ))}
          {fault.code.startsWith("undeclared") &&
            fault.code !== "undeclaredResidual" &&
            declarable
              ?.split(" ")
              .map((section) => (
                <Button
                  key={section}
                  label={DECLARE_AS[section]}
                  className="add"
                  onClick={() => actions.declare(section, String(fault.details.name))}
                />
              ))}
        </FaultNote>
      )
    );
  };
  return (
    <>
      {readings.length > 0 && <p className="hint">{say(FORM.readAs, { value: readings.join("; ") })}</p>}
      {faults.map(note)}
    </>
  );
}
