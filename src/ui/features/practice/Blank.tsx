import type { CSSProperties, KeyboardEvent, ReactNode } from "react";
import type { Verdict } from "../../../core/marking/verdict";
import { entryKey } from "../../../core/worksheet/quantity";
import { useSay } from "../../shared/elements/Say";
import { VERBATIM } from "../../shared/form/ValueInput";
import { Gap } from "../../shared/sheet/Cell";
import type { BlankProps } from "../../shared/sheet/contexts";
import { destination, markAndCheckRefused } from "./focus";
import { pasteInto } from "./paste";
import { useExercise } from "./state";

export const ICONS: Record<Verdict["kind"], string> = {
  right: "✓",
  follows: "↳",
  imprecise: "≈",
  wrong: "✗",
  unreadable: "?",
};

/** A blank of the usual width shows about this many characters. With more, it grows to show the whole answer. */
const USUAL_LENGTH = 8;

/** `isInHomework` marks a second showing of a blank, which leaves the sheet's attributes to the first. */
export function Blank({ sheet, place, label, isInHomework }: BlankProps & { isInHomework?: boolean }): ReactNode {
  const exercise = useExercise();
  const say = useSay();
  const verdict = exercise.verdictAt(place);
  const said = exercise.saidOf(place);
  const answer = exercise.answerAt(place);
  const causes = verdict?.kind === "wrong" ? verdict.causes.map(({ code }) => code) : [];
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    if (event.key === "Enter" && markAndCheckRefused(event.currentTarget, exercise.commit))
      return event.preventDefault();
    const next = destination(event);
    next?.focus();
    if (event.key === "F1") document.querySelector<HTMLElement>("[data-help]")?.click();
    if (next || event.key === "F1") event.preventDefault();
  };
  const attributes = isInHomework
    ? { "data-homework": entryKey(place) }
    : {
        "data-cell": `${place.row},${place.column}`,
        "data-verdict": verdict?.kind,
        "data-cause": causes.join(" ") || undefined,
      };
  const length = answer?.text.length ?? 0;
  // An answer keeps the angle unit that it was typed in, whatever the setting is now.
  return (
    <Gap sheet={sheet} place={place} angles={answer && (answer.angles ?? "degrees")}>
      <span className={`blank ${answer?.isRevealed ? "revealed" : (verdict?.kind ?? "")}`}>
        <input
          {...VERBATIM}
          {...attributes}
          className={length > USUAL_LENGTH ? "is-long" : undefined}
          style={{ "--length": length } as CSSProperties}
          enterKeyHint="next"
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
          onPaste={(event) =>
            pasteInto(sheet, exercise, place, event.clipboardData.getData("text")) && event.preventDefault()
          }
        />
        <i aria-hidden>{verdict && (answer?.isRevealed ? "◌" : ICONS[verdict.kind])}</i>
      </span>
    </Gap>
  );
}
