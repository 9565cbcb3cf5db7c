import type { ReactNode } from "react";
import { groupBy } from "../../../core/lists";
import type { Verdict } from "../../../core/marking/verdict";
import { type Entry, entryKey } from "../../../core/worksheet/quantity";
import { symbolOf } from "../../../core/worksheet/working";
import { displaysIn } from "../../../sheet/blanks";
import type { Block } from "../../../sheet/block";
import { bareAngleNote } from "../../../sheet/practice/bare-angle";
import type { Sheet } from "../../../sheet/sheet";
import type { Phrase } from "../../../text/message";
import { PRACTICE } from "../../../text/practice/practice";
import { Button } from "../../shared/elements/Button";
import { Say, useSay } from "../../shared/elements/Say";
import { ICONS } from "./Blank";
import { goTo } from "./focus";
import { useExercise } from "./state";

const MOST_NAMED = 6;

/** The verdicts of these blanks in words. Entries with the same verdict, or the same causes, share a line. */
export function Verdicts({ sheet, places }: { sheet: Sheet; places: Entry[] }): ReactNode {
  const exercise = useExercise();
  const say = useSay();
  const { worksheet } = sheet.solution;
  const off = places.filter((place) => (exercise.verdictAt(place)?.kind ?? "right") !== "right");
  if (off.length === 0) return null;
  const lineOf = (place: Entry): string => {
    const verdict = exercise.verdictAt(place);
    const causes = verdict?.kind === "wrong" ? verdict.causes.map(({ code, madeIn }) => `${code} ${madeIn}`) : [];
    return causes.join() || say(exercise.saidOf(place) as Phrase);
  };
  return (
    <ul className="feedback no-print">
      {[...groupBy(off, lineOf)].map(([line, alike]) => {
        const verdict = exercise.verdictAt(alike[0]) as Verdict;
        const entries = [
          ...alike.slice(0, MOST_NAMED).map((place) => ({ tex: symbolOf(worksheet, place) })),
          ...(alike.length > MOST_NAMED ? ["…"] : []),
        ];
        return (
          <li key={line} className={verdict.kind}>
            <i aria-hidden>{ICONS[verdict.kind]}</i>
            <span>
              <Say it={PRACTICE.about} params={{ entries, verdict: exercise.saidOf(alike[0]) as Phrase }} />{" "}
              {verdict.kind === "follows" && verdict.reason.code === "mistake" && !verdict.reason.isInModel && (
                <Button
                  label={PRACTICE.goToOrigin}
                  className="quiet"
                  tabIndex={-1}
                  onClick={() => goTo(exercise, verdict.origin)}
                />
              )}
            </span>
          </li>
        );
      })}
    </ul>
  );
}

/** Says how each small angle without a unit was read, unless it is shown as right or is still being typed. */
function BareAngles({ sheet, places }: { sheet: Sheet; places: Entry[] }): ReactNode {
  const exercise = useExercise();
  const { worksheet } = sheet.solution;
  const lines = places.flatMap((place) => {
    const answer = exercise.answerAt(place);
    if (!answer || exercise.isTyping(place) || exercise.verdictAt(place)?.kind === "right") return [];
    const note = bareAngleNote(worksheet, place, answer, sheet.notation);
    return note ? [{ place, note }] : [];
  });
  if (lines.length === 0) return null;
  return (
    <ul className="feedback no-print">
      {lines.slice(0, MOST_NAMED).map(({ place, note }) => (
        <li key={entryKey(place)} className="unreadable">
          <i aria-hidden>!</i>
          <span>
            <Say it={PRACTICE.about} params={{ entries: { tex: symbolOf(worksheet, place) }, verdict: note }} />
          </span>
        </li>
      ))}
    </ul>
  );
}

export function Feedback({ sheet, block }: { sheet: Sheet; block: Block }): ReactNode {
  const { steps } = useExercise();
  const { worksheet } = sheet.solution;
  const ids = displaysIn(block).map(({ id }) => id);
  if (ids.length === 0) return null;
  // A block out of view may still be drawn from an older, smaller problem.
  const places = steps
    .flatMap(({ blanks }) => blanks)
    .filter(({ id, row }) => ids.includes(id) && worksheet.quantity(id).rows[row]);
  return (
    <>
      <Verdicts sheet={sheet} places={places} />
      <BareAngles sheet={sheet} places={places} />
    </>
  );
}
