import type { ClipboardEvent, KeyboardEvent, ReactNode } from "react";
import { attempt } from "../../../core/fault";
import { fitBlock, readBlock } from "../../../core/files/block";
import { groupBy } from "../../../core/lists";
import { readAnswer } from "../../../core/marking/answer";
import type { Verdict } from "../../../core/marking/mark";
import { digitsOf } from "../../../core/worksheet/digits";
import { type Entry, entry } from "../../../core/worksheet/quantity";
import { symbolOf } from "../../../core/worksheet/working";
import { displaysIn } from "../../../sheet/blanks";
import type { Block, Sheet } from "../../../sheet/sheet";
import { notify } from "../../../state/notices";
import type { SavedAnswer } from "../../../state/work";
import { causeOf } from "../../../text/faults/describe";
import type { Phrase } from "../../../text/message";
import { describeVerdict, PRACTICE } from "../../../text/practice/practice";
import { Button } from "../../shared/elements/Button";
import { Say, useSay } from "../../shared/elements/Say";
import { VERBATIM } from "../../shared/form/ValueInput";
import { Gap } from "../../shared/sheet/Cell";
import type { BlankProps } from "../../shared/sheet/contexts";
import { neighbourOf } from "../../shared/sheet/grid-keys";
import { blankInput, type Exercise, useExercise } from "./state";

const ICONS: Record<Verdict["kind"], string> = {
  right: "✓",
  follows: "↳",
  imprecise: "≈",
  wrong: "✗",
  unreadable: "?",
};
const MOST_NAMED = 6;

export function verdictPhrase(sheet: Sheet, exercise: Exercise, place: Entry): Phrase | undefined {
  const verdict = exercise.verdictAt(place);
  return (
    verdict &&
    describeVerdict(verdict, place.id, exercise.answerAt(place)?.isRevealed === true, sheet.solution.worksheet)
  );
}

/** Left and right move the caret first, and leave the cell only from its ends. */
function destination({
  key,
  shiftKey,
  currentTarget: input,
}: KeyboardEvent<HTMLInputElement>): HTMLElement | undefined {
  if (key === "Enter") {
    const all = [...document.querySelectorAll<HTMLElement>("input[data-cell]")];
    return all[all.indexOf(input) + (shiftKey ? -1 : 1)];
  }
  const isInside =
    key === "ArrowLeft"
      ? input.selectionStart !== 0
      : key === "ArrowRight" && input.selectionEnd !== input.value.length;
  return isInside || shiftKey ? undefined : neighbourOf(input, key);
}

function pasteBlock(event: ClipboardEvent, { sheet, place }: BlankProps, exercise: Exercise): void {
  const { worksheet } = sheet.solution;
  const text = event.clipboardData.getData("text");
  if (
    !/[\t\n[]/.test(text.trim()) &&
    (!/[\s;,]/.test(text.trim()) || attempt(() => readAnswer(worksheet, place, { text })).ok)
  )
    return;
  event.preventDefault();
  const { rows, columns } = worksheet.quantity(place.id);
  const cells = attempt(() => fitBlock(readBlock(text), rows.length, columns.length, place.row, place.column));
  if (!cells.ok) return notify({ key: "paste", phrases: cells.faults.map(causeOf) });
  const answers = cells.value.map(([row, column, target]): [Entry, SavedAnswer] => [
    entry(place.id, row, column),
    { text: target },
  ]);
  exercise.commit(answers.filter(([target]) => blankInput(target)));
}

export function Blank(props: BlankProps): ReactNode {
  const { sheet, place, label } = props;
  const exercise = useExercise();
  const say = useSay();
  const verdict = exercise.verdictAt(place);
  const said = verdictPhrase(sheet, exercise, place);
  const answer = exercise.answerAt(place);
  const isDegrees = digitsOf(sheet.solution.worksheet, place).isSexagesimal && sheet.notation.angles === "degrees";
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    if (event.key === "Enter") exercise.commit();
    const next = destination(event);
    next?.focus();
    if (event.key === "F1") document.querySelector<HTMLElement>("[data-help]")?.click();
    if (next || event.key === "F1") event.preventDefault();
  };
  // An answer keeps the angle unit that it was typed in, whatever the setting is now.
  return (
    <Gap sheet={sheet} place={place} angles={answer && (answer.angles ?? "degrees")}>
      <span className={`blank ${answer?.isRevealed ? "revealed" : (verdict?.kind ?? "")}`}>
        <input
          {...VERBATIM}
          enterKeyHint="next"
          placeholder={isDegrees ? "°   ′   ″" : undefined}
          data-cell={`${place.row},${place.column}`}
          data-verdict={verdict?.kind}
          aria-label={label}
          aria-invalid={verdict?.kind === "wrong"}
          title={said && say(said)}
          value={answer?.text ?? ""}
          onChange={({ target }) => exercise.type(place, target.value)}
          onFocus={({ target }) => {
            target.select();
            exercise.setActive({ place, help: 0 });
          }}
          onBlur={() => exercise.commit()}
          onKeyDown={onKeyDown}
          onPaste={(event) => pasteBlock(event, props, exercise)}
        />
        <i aria-hidden>{verdict && (answer?.isRevealed ? "◌" : ICONS[verdict.kind])}</i>
      </span>
    </Gap>
  );
}

/** The verdicts of a block in words; entries with the same one share a line. */
export function Feedback({ sheet, block }: { sheet: Sheet; block: Block }): ReactNode {
  const exercise = useExercise();
  const say = useSay();
  const { worksheet } = sheet.solution;
  const ids = displaysIn(block).map(({ id }) => id);
  const off = exercise.steps
    .flatMap(({ blanks }) => blanks)
    .filter(
      (place) =>
        ids.includes(place.id) &&
        worksheet.quantity(place.id).rows[place.row] &&
        (exercise.verdictAt(place)?.kind ?? "right") !== "right",
    );
  if (off.length === 0) return null;
  const phraseOf = (place: Entry): Phrase => verdictPhrase(sheet, exercise, place) as Phrase;
  return (
    <ul className="feedback no-print">
      {[...groupBy(off, (place) => say(phraseOf(place)))].map(([text, places]) => {
        const verdict = exercise.verdictAt(places[0]) as Verdict;
        const entries = [
          ...places.slice(0, MOST_NAMED).map((place) => ({ tex: symbolOf(worksheet, place) })),
          ...(places.length > MOST_NAMED ? ["…"] : []),
        ];
        return (
          <li key={text} className={verdict.kind}>
            <i aria-hidden>{ICONS[verdict.kind]}</i>
            <span>
              <Say it={PRACTICE.about} params={{ entries, verdict: phraseOf(places[0]) }} />{" "}
              {verdict.kind === "follows" && verdict.reason === "mistake" && (
                <Button
                  label={PRACTICE.goToOrigin}
                  className="quiet"
                  tabIndex={-1}
                  onClick={() => blankInput(verdict.origin)?.focus()}
                />
              )}
            </span>
          </li>
        );
      })}
    </ul>
  );
}
