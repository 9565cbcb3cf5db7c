import { type ReactNode, type RefObject, useEffect, useRef } from "react";
import type { BlankInStep } from "../../../core/homework/dependencies";
import { groupBy } from "../../../core/lists";
import { traitsOf } from "../../../core/worksheet/catalogue";
import { type Entry, entryKey } from "../../../core/worksheet/quantity";
import { symbolOf } from "../../../core/worksheet/working";
import { exerciseFinals, homeworkFinals } from "../../../sheet/practice/homework";
import type { Sheet } from "../../../sheet/sheet";
import { type Message, type Params, phrase } from "../../../text/message";
import { HOMEWORK } from "../../../text/practice/homework";
import { Button } from "../../shared/elements/Button";
import { Say, Tex, useSay } from "../../shared/elements/Say";
import { entryName } from "../../shared/sheet/Cell";
import { Blank } from "./Blank";
import { Verdicts } from "./Feedback";
import { goTo } from "./focus";
import { pastePrintout } from "./paste";
import { useExercise } from "./state";
import { useQuestions } from "./useQuestions";

function stepNamed({ steps }: Sheet, number: number): Params {
  return { number, title: phrase(steps[number - 1].title) };
}

function AskedEntry({ sheet, place }: { sheet: Sheet; place: Entry }): ReactNode {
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

/** During a search, only a cause or a fault in typing is worded. Once the step is found, the finding gives the cause. */
function HomeworkVerdicts({ sheet, places }: { sheet: Sheet; places: Entry[] }): ReactNode {
  const { lead, verdictAt } = useExercise();
  const inOtherUnits = (lead?.inOtherUnits ?? []).filter((other) =>
    places.some((place) => entryKey(place) === entryKey(other.place)),
  );
  const isTold = (place: Entry): boolean => {
    const verdict = verdictAt(place);
    if (inOtherUnits.some((other) => entryKey(other.place) === entryKey(place))) return false;
    if (!lead || verdict?.kind === "imprecise" || verdict?.kind === "unreadable") return true;
    return lead.kind !== "found" && verdict?.kind === "wrong" && verdict.causes.length > 0;
  };
  return (
    <>
      <Verdicts sheet={sheet} places={places.filter(isTold)} />
      {inOtherUnits.map(({ place, meant }) => (
        <p key={entryKey(place)} className="hint">
          <Say it={HOMEWORK.otherUnit} params={{ entry: { tex: symbolOf(sheet.solution.worksheet, place) }, meant }} />
        </p>
      ))}
    </>
  );
}

/** With this many derivatives in one question, most of them are usually zeros. */
const MANY_DERIVATIVES = 10;

function FillZeros({ places }: { places: Entry[] }): ReactNode {
  const { answerAt, commit } = useExercise();
  const derivatives = places.filter(({ id }) => traitsOf(id).isJacobian);
  const empty = derivatives.filter((place) => !answerAt(place)?.text.trim());
  if (derivatives.length < MANY_DERIVATIVES || empty.length === 0) return null;
  return (
    <Button
      label={HOMEWORK.zeros}
      className="quiet"
      onClick={() => commit(empty.map((place) => [place, { text: "0" }]))}
    />
  );
}

function Question({ sheet, places, request }: { sheet: Sheet; places: BlankInStep[]; request: Message }): ReactNode {
  return (
    <div className="asked">
      <p>
        <Say it={request} params={{ count: places.length }} />
      </p>
      {[...groupBy(places, ({ step }) => step)].map(([step, inStep]) => (
        <div key={step} className="in-step">
          <p className="label">
            <Say it={HOMEWORK.step} params={stepNamed(sheet, step)} />
          </p>
          <div className="finals">
            {inStep.map((place) => (
              <AskedEntry key={entryKey(place)} sheet={sheet} place={place} />
            ))}
          </div>
        </div>
      ))}
      <FillZeros places={places} />
      <HomeworkVerdicts sheet={sheet} places={places} />
    </div>
  );
}

/** Leads to an entry on the sheet. A zero that the sheet gives has no blank, so it leads to the quantity's first blank. */
function GoToStep({ place, className }: { place: BlankInStep; className?: string }): ReactNode {
  const exercise = useExercise();
  const blanks = exercise.steps.flatMap((step) => step.blanks);
  const target = exercise.isBlank(place) ? place : blanks.find(({ id }) => id === place.id);
  return (
    <Button
      label={HOMEWORK.goToStep}
      params={{ number: place.step }}
      className={className}
      onClick={() => target && goTo(exercise, target)}
    />
  );
}

/** What the search has established. `shown` are the entries that the box has a blank for already. */
function Finding({ sheet, shown }: { sheet: Sheet; shown: Entry[] }): ReactNode {
  const { lead, isBusy, isBlank } = useExercise();
  if (lead?.kind === "between")
    return (
      <div className="found">
        <p>
          <Say it={HOMEWORK.between} params={{ first: lead.first.step, last: lead.last.step }} />
        </p>
        <GoToStep place={lead.first} />
      </div>
    );
  if (lead?.kind !== "found") return null;
  const { place } = lead;
  // A zero that the sheet gives can be corrected nowhere else, and a reload takes its question away.
  const needsBlank = !isBlank(place) && !shown.some((other) => entryKey(other) === entryKey(place));
  return (
    <div className="found" data-first-wrong-step={isBusy ? undefined : place.step}>
      <p>
        <Say it={HOMEWORK.found} params={stepNamed(sheet, place.step)} />
      </p>
      {needsBlank && <AskedEntry sheet={sheet} place={place} />}
      <Verdicts sheet={sheet} places={[place]} />
      <GoToStep place={place} />
    </div>
  );
}

/** Once an answer has led on, the focus goes to the new question. At the end the help closes, to uncover the finding. */
function useLeadInView(box: RefObject<HTMLElement | null>, questionCount: number): void {
  const { lead, setActive } = useExercise();
  const isOver = lead !== undefined && lead.kind !== "ask";
  useEffect(() => {
    const focused = document.activeElement as HTMLInputElement | null;
    if (!box.current?.contains(focused)) return;
    if (isOver) {
      setActive(undefined);
      box.current.querySelector(".found")?.scrollIntoView({ block: "nearest" });
    } else if (questionCount > 0 && (focused?.title || focused?.tagName === "BUTTON")) {
      // A blank has a title once it is marked, so the focus never leaves one that is being typed in.
      const last = box.current.querySelectorAll(".asked")[questionCount - 1];
      last.querySelector<HTMLElement>('input[value=""]')?.focus();
    }
  }, [box, isOver, questionCount, setActive]);
}

/** The task's final answers, and then the questions that lead from a wrong one to the step with the mistake. */
export function Homework({ sheet }: { sheet: Sheet }): ReactNode {
  const exercise = useExercise();
  const say = useSay();
  const lines = sheet.parts?.length
    ? exerciseFinals(sheet, sheet.parts)
    : homeworkFinals(sheet.solution, exercise.isBlank);
  const finals = lines.flat();
  const { worksheet } = sheet.solution;
  const { questions, gaps } = useQuestions(worksheet, finals);
  const { lead, answerAt } = exercise;
  const box = useRef<HTMLElement>(null);
  useLeadInView(box, questions.length);
  if (finals.length === 0) return null;
  const isRight = (place: Entry): boolean =>
    exercise.verdictAt(place)?.kind === "right" && !answerAt(place)?.isRevealed;
  const asksResiduals = finals.every(isRight) && questions[0]?.every(({ id }) => id === "v");
  const firstRequest = asksResiduals ? HOMEWORK.askResiduals : HOMEWORK.ask;
  const shown = [...finals, ...questions.flat()];
  return (
    <section ref={box} className="homework no-print" aria-labelledby="homework-title" aria-busy={exercise.isBusy}>
      <h2 id="homework-title">{say(HOMEWORK.title)}</h2>
      <p className="hint">{say(HOMEWORK.intro)}</p>
      <div className="finals">
        {lines.map((line) => (
          <div key={entryKey(line[0])}>
            {line.map((place) => (
              <AskedEntry key={place.id} sheet={sheet} place={place} />
            ))}
          </div>
        ))}
      </div>
      <HomeworkVerdicts sheet={sheet} places={finals} />
      <div aria-live="polite">
        {finals.every(isRight) && <p className="good">{say(HOMEWORK.allRight)}</p>}
        {questions.map((places, index) => (
          <Question
            key={entryKey(places[0])}
            sheet={sheet}
            places={places}
            request={index === 0 ? firstRequest : HOMEWORK.askOn}
          />
        ))}
        {gaps.length > 0 && (
          <p>
            <Say
              it={HOMEWORK.alsoAbove}
              params={{ entries: gaps.map((place) => ({ tex: symbolOf(worksheet, place) })) }}
            />
          </p>
        )}
        {lead?.kind === "ask" && lead.likely && (
          <p className="hint">
            <Say it={HOMEWORK.likely} params={stepNamed(sheet, lead.likely.step)} />{" "}
            <GoToStep place={lead.likely} className="quiet" />
          </p>
        )}
        {lead?.kind === "ask" && (
          <Button
            label={HOMEWORK.skip}
            className="quiet"
            onClick={() => exercise.skip(shown.filter((place) => !exercise.verdictAt(place)))}
          />
        )}
        <Finding sheet={sheet} shown={shown} />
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
