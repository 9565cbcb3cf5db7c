import type { ReactNode } from "react";
import { type Entry, entry, entryCount } from "../../../core/worksheet/quantity";
import { printEntry } from "../../../core/worksheet/shown";
import { symbolOf } from "../../../core/worksheet/working";
import { type Operand, operandsOf } from "../../../sheet/practice/operands";
import type { Sheet } from "../../../sheet/sheet";
import { PRACTICE } from "../../../text/practice/practice";
import { Tex, useSay } from "../../shared/elements/Say";
import { figures } from "../../shared/sheet/Figures";
import { type Exercise, useExercise } from "./state";

/** What the student has in an entry: their own text, or the value that is given. An empty blank has none. */
function textAt(sheet: Sheet, exercise: Exercise, place: Entry): string | undefined {
  const { worksheet } = sheet.solution;
  const { isStated, rule } = worksheet.quantity(place.id);
  const isAsked = exercise.steps.some(({ blanks }) => blanks.some(({ id }) => id === place.id));
  const isGiven = !exercise.isBlank(place) && (isAsked || isStated || rule.inputs.length === 0);
  // Where the exercise does not ask for the vector of observations, it only repeats the task's data.
  const isOptionalData =
    place.id === "l" && !exercise.steps.some(({ required }) => required.some(({ id }) => id === "l"));
  const typed = isGiven ? undefined : exercise.answerAt(place)?.text;
  return typed || (isGiven || isOptionalData ? printEntry(worksheet, place, sheet.notation).text : undefined);
}

function Value({ sheet, place }: { sheet: Sheet; place: Entry }): ReactNode {
  const exercise = useExercise();
  const text = textAt(sheet, exercise, place) ?? "?";
  return <span className={`figures ${exercise.verdictAt(place)?.kind ?? ""}`}>{figures(text)}</span>;
}

function OperandView({ sheet, operand: { id, rows, columns, isUsed } }: { sheet: Sheet; operand: Operand }): ReactNode {
  const { worksheet } = sheet.solution;
  const quantity = worksheet.quantity(id);
  const places = rows.flatMap((row) => columns.map((column) => entry(id, row, column)));
  if (places.length === 1 || places.length < entryCount(quantity))
    return places
      .filter(({ row, column }) => isUsed(row, column))
      .map((place) => (
        <span key={`${place.row} ${place.column}`} className="operand">
          <Tex tex={`${symbolOf(worksheet, place)} = {}`} />
          <Value sheet={sheet} place={place} />
        </span>
      ));
  return (
    <span className="operand">
      <Tex tex={`${quantity.symbol} = {}`} />
      <span className="entries" style={{ gridTemplateColumns: `repeat(${columns.length}, auto)` }}>
        {places.map((place) => (
          <span key={`${place.row} ${place.column}`} className={isUsed(place.row, place.column) ? "used" : undefined}>
            <Value sheet={sheet} place={place} />
          </span>
        ))}
      </span>
    </span>
  );
}

/** What the blank in focus is computed from, as the student entered it, so that nobody scrolls between matrices. */
export function Operands({ sheet, place }: { sheet: Sheet; place: Entry }): ReactNode {
  const say = useSay();
  const operands = operandsOf(sheet.solution.worksheet, place);
  const exercise = useExercise();
  const isKnown = ({ id, rows, columns, isUsed }: Operand): boolean =>
    rows.some((i) => columns.some((j) => isUsed(i, j) && textAt(sheet, exercise, entry(id, i, j))));
  // The task's data are in view already, and converted here they would give the blank away.
  const isOfTask = operands.every(({ id }) => sheet.solution.worksheet.quantity(id).isStated);
  if (isOfTask || !operands.some(isKnown)) return null;
  return (
    <div className="operands" role="group" aria-label={say(PRACTICE.operands)} tabIndex={0}>
      {operands.map((operand) => (
        <OperandView key={operand.id} sheet={sheet} operand={operand} />
      ))}
    </div>
  );
}
