import { type ReactNode, type RefObject, useEffect, useRef, useState } from "react";
import { finalEntries } from "../../../core/marking/finals";
import type { BlankInStep } from "../../../core/marking/suspects";
import { type Entry, entryKey } from "../../../core/worksheet/quantity";
import { symbolOf } from "../../../core/worksheet/working";
import type { Sheet } from "../../../sheet/sheet";
import { type Params, phrase } from "../../../text/message";
import { HOMEWORK } from "../../../text/practice/homework";
import { PRACTICE } from "../../../text/practice/practice";
import { Button } from "../../shared/elements/Button";
import { Say, Tex, useSay } from "../../shared/elements/Say";
import { entryName } from "../../shared/sheet/Cell";
import { Blank } from "./Blank";
import { Verdicts } from "./Feedback";
import { goTo } from "./focus";
import { pastePrintout } from "./paste";
import { useExercise } from "./state";

/** Of a long traverse, the last points are the answer. */
const MOST_FINALS = 6;

function stepNamed({ steps }: Sheet, { step }: BlankInStep): Params {
  return { number: step, title: phrase(steps[step - 1].title) };
}

function Question({ sheet, place }: { sheet: Sheet; place: Entry }): ReactNode {
  const say = useSay();
  const { worksheet } = sheet.solution;
  const label = say(HOMEWORK.entry, { name: entryName(worksheet.quantity(place.id), place, say) });
  return (
    <span className="question">
      <Tex tex={`${symbolOf(worksheet, place)} = {}`} />
      <Blank sheet={sheet} place={place} label={label} isInHomework />
    </span>
  );
}

/** The questions asked so far, which stay in view with their answers. The next waits until the last is fully answered. */
function useQuestions(): BlankInStep[][] {
  const { lead, answerAt, isBlank } = useExercise();
  const [asked, setAsked] = useState<BlankInStep[][]>([]);
  const isBegun = (places: BlankInStep[]): boolean => places.some((place) => isBlank(place) && answerAt(place));
  const isLead = (places: BlankInStep[]): boolean =>
    lead?.kind === "ask" && places.some((place) => entryKey(place) === entryKey(lead.places[0]));
  const last = asked.at(-1) ?? [];
  const isWaiting = isBegun(last) && !last.every(answerAt);
  if (lead?.kind === "ask" && !isWaiting && !asked.some(isLead)) setAsked([...asked.filter(isBegun), lead.places]);
  return asked.filter((places) => places.every(isBlank) && (isBegun(places) || isLead(places)));
}

/** Once an answer has led on, the focus goes to the next question; at the end the dock makes way for the finding. */
function useLeadInView(box: RefObject<HTMLElement | null>): void {
  const { lead, setActive } = useExercise();
  useEffect(() => {
    const focused = document.activeElement as HTMLInputElement | null;
    if (!lead || !box.current?.contains(focused)) return;
    if (lead.kind === "found") {
      setActive(undefined);
      box.current.querySelector(".found")?.scrollIntoView({ block: "nearest" });
    } else if (focused?.title) box.current.querySelector<HTMLElement>('.asked input[value=""]')?.focus();
  }, [box, lead, setActive]);
}

/** The task's final answers, and then the questions that lead from a wrong one to the first wrong step. */
export function Homework({ sheet }: { sheet: Sheet }): ReactNode {
  const exercise = useExercise();
  const say = useSay();
  const questions = useQuestions();
  const { lead } = exercise;
  const box = useRef<HTMLElement>(null);
  useLeadInView(box);
  const finals = finalEntries(sheet.solution)
    .map((line) => line.filter(exercise.isBlank))
    .filter((line) => line.length > 0)
    .slice(-MOST_FINALS);
  if (finals.length === 0) return null;
  const isRight = (place: Entry): boolean =>
    exercise.verdictAt(place)?.kind === "right" && !exercise.answerAt(place)?.isRevealed;
  // Where all that is known is to look further back, the next question says where.
  const isTold = (place: Entry): boolean => {
    const verdict = exercise.verdictAt(place);
    return (
      !lead || verdict?.kind !== "wrong" || verdict.causes.length > 0 || verdict.clues[0]?.code !== "checkOperands"
    );
  };
  return (
    <section ref={box} className="homework no-print" aria-labelledby="homework-title">
      <h2 id="homework-title">{say(HOMEWORK.title)}</h2>
      <p className="hint">{say(HOMEWORK.intro)}</p>
      <div className="finals">
        {finals.map((line) => (
          <div key={entryKey(line[0])}>
            {line.map((place) => (
              <Question key={place.id} sheet={sheet} place={place} />
            ))}
          </div>
        ))}
      </div>
      <Verdicts sheet={sheet} places={finals.flat().filter(isTold)} />
      <div aria-live="polite">
        {finals.flat().every(isRight) && <p className="good">{say(HOMEWORK.allRight)}</p>}
        {questions.map((places) => (
          <div key={entryKey(places[0])} className="asked">
            <p>
              <Say it={HOMEWORK.ask} params={stepNamed(sheet, places[0])} />
            </p>
            <div className="finals">
              {places.map((place) => (
                <Question key={entryKey(place)} sheet={sheet} place={place} />
              ))}
            </div>
            <Verdicts sheet={sheet} places={places.filter(isTold)} />
          </div>
        ))}
        {lead?.kind === "found" && (
          <p className="found">
            <Say it={HOMEWORK.found} params={stepNamed(sheet, lead.place)} />{" "}
            <Button label={PRACTICE.goToOrigin} onClick={() => goTo(exercise, lead.place)} />
          </p>
        )}
      </div>
      <textarea
        rows={1}
        value=""
        aria-label={say(HOMEWORK.printout)}
        placeholder={say(HOMEWORK.printout)}
        onChange={({ target }) => target.value.length > 1 && pastePrintout(sheet, exercise, target.value)}
      />
    </section>
  );
}
