import { type ClipboardEvent, memo, type ReactNode, useId } from "react";
import { type Vocabulary, vocabularyOf } from "../../../core/formula/vocabulary";
import { NO_UNIT } from "../../../core/measure/units";
import { isUnfinished } from "../../../core/problem/draft";
import { PRECISION_FIELDS } from "../../../core/problem/problem";
import { EDITOR } from "../../../text/editor";
import { type Phrase, phrase } from "../../../text/message";
import { Button } from "../../shared/elements/Button";
import { useSay } from "../../shared/elements/Say";
import { FormulaInput } from "../../shared/form/FormulaInput";
import { LeftOutNote } from "../../shared/form/LeftOutNote";
import { ValueInput, VERBATIM } from "../../shared/form/ValueInput";
import { captionOf } from "./caption";
import { isQuestion, RowNotes, type RowNotesProps } from "./RowNotes";
import { type Cells, type EditorColumn, nameOfTable } from "./table";

interface RowProps extends RowNotesProps {
  example?: string;
  /** The name that the row takes if it is given none. */
  nextName?: string;
  vocabulary?: Vocabulary;
}

const POSITIVE_FIELDS: string[] = [...PRECISION_FIELDS, "length"];

/** A vector is left out by components, and any other row as a whole. */
function leftOutAxes(leftOut: Cells[string]): Phrase | undefined {
  if (typeof leftOut !== "string") return undefined;
  return phrase(EDITOR.leftOutAxes, { names: [...leftOut].map((axis) => `Δ${axis}`).join(", ") });
}

export const TableRow = memo(function TableRow({
  example,
  nextName,
  vocabulary = vocabularyOf([]),
  ...notes
}: RowProps): ReactNode {
  const { table, row, index, faults = [], isWarning, actions } = notes;
  const say = useSay();
  const messageId = useId();
  const names = { table: say(nameOfTable(table)), number: index + 1 };
  const isObservation = table.section === "observations";
  const below = table.columns.filter(({ isBelow, applies }) => isBelow && (applies?.(row) ?? true));
  const control = (column: EditorColumn, place: number): ReactNode => {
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
      "aria-invalid": faults.some(
        (found) => (found.place.field ?? "formula") === field && !isQuestion(found, isWarning) && !isUnfinished(found),
      ),
      "aria-describedby": messageId,
      placeholder:
        index === 0
          ? column.placeholder
            ? say(column.placeholder)
            : (column.example ?? example)
          : field === "name"
            ? nextName
            : undefined,
      onPaste: (event: ClipboardEvent) => actions.paste(event, index, place),
    };
    if (kind === "formula")
      return <FormulaInput {...shared} text={text} vocabulary={vocabulary} label={label} onText={onText} />;
    if (kind !== "value")
      return (
        <input
          {...VERBATIM}
          {...shared}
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
        caption={captionOf(table, row, column)}
        text={text}
        range={POSITIVE_FIELDS.includes(field) ? [0, Infinity] : undefined}
        unit={column.unit?.(row) ?? NO_UNIT}
        label={label}
        onText={onText}
      />
    );
  };
  return (
    <div
      className={row.leftOut === true ? "line is-left-out" : "line"}
      data-observation={isObservation ? String(row.name) : undefined}
    >
      <span className="index">{index + 1}</span>
      {table.columns.map((column, place) => {
        const applies = column.applies?.(row) ?? true;
        const hasTrack = !column.isBelow && (applies || !column.isShared);
        return hasTrack && <div key={column.field}>{applies && control(column, place)}</div>;
      })}
      <Button label={EDITOR.remove} params={names} icon="×" onClick={() => actions.remove(index)} />
      {below.length > 0 && (
        <div className="below">
          {below.map((column) => (
            <label key={column.field}>
              <span className="label">{say(column.label)}</span>
              {control(column, table.columns.indexOf(column))}
            </label>
          ))}
        </div>
      )}
      <div id={messageId} className="message">
        {row.leftOut && (
          <LeftOutNote said={leftOutAxes(row.leftOut)} onPutBack={() => actions.set(index, "leftOut", undefined)} />
        )}
        <RowNotes {...notes} />
      </div>
    </div>
  );
});
