import { type ClipboardEvent, memo, type ReactNode, useId } from "react";
import { attempt, type Fault } from "../../../core/fault";
import { nameTex } from "../../../core/formula/names";
import { parseEquation, parseFormula } from "../../../core/formula/parse";
import { NAME } from "../../../core/formula/tokens";
import { typeset } from "../../../core/formula/typeset";
import { NO_UNIT } from "../../../core/measure/units";
import { useNotation } from "../../../state/settings";
import { EDITOR } from "../../../text/editor";
import { causeOf } from "../../../text/faults/describe";
import { SECTION_NAMES } from "../../../text/faults/places";
import { FORM } from "../../../text/page";
import { Button } from "../../shared/elements/Button";
import { Say, Tex, useSay } from "../../shared/elements/Say";
import { readingOf, ValueInput, VERBATIM } from "../../shared/form/ValueInput";
import type { RowActions } from "./row-actions";
import type { Cells, Column, Table } from "./tables";

interface RowProps {
  table: Table;
  row: Cells;
  index: number;
  faults?: Fault[];
  isWarning: boolean;
  example?: string;
  actions: RowActions;
}

/** The formula as it was understood. */
function previewOf({ name, formula }: Cells): string | undefined {
  const tex = attempt(() => {
    if (name !== undefined)
      return `${NAME.test(String(name)) ? nameTex(String(name)) : "?"} = ${typeset(parseFormula(String(formula)).expression)}`;
    const { left, right } = parseEquation(String(formula));
    return `${typeset(left)} = ${typeset(right)}`;
  });
  return formula !== undefined && tex.ok ? tex.value : undefined;
}

function Excerpt({ text, position }: { text: string; position: number }): ReactNode {
  const [marked = " "] = /^[\p{L}\d_.]+|^./u.exec(text.slice(position)) ?? [];
  return (
    <code>
      {text.slice(Math.max(0, position - 30), position)}
      <mark>{marked}</mark>
      {text.slice(position + marked.length, position + 40)}
    </code>
  );
}

export const TableRow = memo(function TableRow({
  table,
  row,
  index,
  faults = [],
  isWarning,
  example,
  actions,
}: RowProps): ReactNode {
  const say = useSay();
  const notation = useNotation();
  const messageId = useId();
  const names = { table: say(SECTION_NAMES[table.section]), number: index + 1 };
  const isObservation = table.section === "observations";
  const control = (column: Column, place: number): ReactNode => {
    const { field, kind } = column;
    const label = say(EDITOR.cell, { ...names, column: say(column.label) });
    const text = String(row[field] ?? "");
    const onText = (typed: string): void => actions.set(index, field, typed);
    if (kind === "tick")
      return (
        <input
          type="checkbox"
          aria-label={label}
          checked={row[field] === true}
          onChange={({ target }) => actions.set(index, field, target.checked || undefined)}
        />
      );
    if (kind === "choice")
      return (
        <select aria-label={label} value={text} onChange={({ target }) => onText(target.value)}>
          {Object.entries(column.choices ?? {}).map(([value, word]) => (
            <option key={value} value={value}>
              {say(word)}
            </option>
          ))}
        </select>
      );
    const shared = {
      "aria-invalid": !isWarning && faults.some(({ place: at }) => (at.field ?? "formula") === field),
      "aria-describedby": messageId,
      placeholder: index === 0 ? (column.example ?? example) : undefined,
      onPaste: (event: ClipboardEvent) => actions.paste(event, index, place),
    };
    if (kind !== "value")
      return (
        <input
          {...VERBATIM}
          {...shared}
          className={kind === "formula" ? "code" : undefined}
          aria-label={label}
          value={text}
          onChange={({ target }) => onText(target.value)}
        />
      );
    const key =
      isObservation || table.section === "constants" ? `${row.name}${field === "value" ? "" : `.${field}`}` : undefined;
    return (
      <ValueInput
        {...shared}
        data-field={key}
        text={text}
        unit={column.unit?.(row) ?? NO_UNIT}
        label={label}
        onText={onText}
      />
    );
  };
  const preview = previewOf(row);
  const readings = table.columns.flatMap(({ field, kind, unit }) => {
    const text = String(row[field] ?? "");
    // A bare σ silently takes its value's unit, which is worth confirming.
    const isBareSigma = isObservation && field === "sigma" && /^[\d.,]+$/.test(text.trim()) && unit?.(row).symbol;
    if (isBareSigma) return [`σ = ${text.trim()} ${isBareSigma}`];
    const reading =
      kind === "value" && !/^[\d.,]+ ?(\p{L}+|[°′″'"])$/u.test(text.trim())
        ? readingOf(text, isObservation && field === "sigma" ? NO_UNIT : (unit?.(row) ?? NO_UNIT), notation)
        : undefined;
    return typeof row[field] === "string" ? (reading ?? []) : [];
  });
  return (
    <div className="line" data-observation={isObservation ? String(row.name) : undefined}>
      <span className="index">{index + 1}</span>
      {table.columns.map((column, place) => {
        const applies = column.applies?.(row) ?? true;
        return (applies || !column.isShared) && <span key={column.field}>{applies && control(column, place)}</span>;
      })}
      <Button label={EDITOR.remove} params={names} icon="×" onClick={() => actions.remove(index)} />
      <div id={messageId} className="message">
        {preview && (
          <div className="preview">
            <Tex tex={preview} />
          </div>
        )}
        {readings.length > 0 && <p className="hint">{say(FORM.readAs, { value: readings.join("; ") })}</p>}
        {faults.map((found, position) => (
          <p key={position} className={isWarning ? "warning" : "fault"}>
            {found.place.position !== undefined && (
              <Excerpt text={String(row[found.place.field ?? "formula"] ?? "")} position={found.place.position} />
            )}
            <Say it={causeOf(found)} />
          </p>
        ))}
      </div>
    </div>
  );
});
