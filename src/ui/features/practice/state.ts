import { createContext, use, useMemo, useState } from "react";
import { mark, type Verdict } from "../../../core/marking/mark";
import { type Entry, entryKey } from "../../../core/worksheet/quantity";
import { blankFor, blanksOf } from "../../../sheet/blanks";
import { stepsFor } from "../../../sheet/sheet";
import { type Answers, type SavedAnswer, setAnswers } from "../../../state/work";
import type { ViewProps } from "../../shared/sheet/open-task";

export interface Active {
  place: Entry;
  /** How many steps of help have been asked for. */
  help: number;
}

export interface Exercise {
  steps: { number: number; isOptional: boolean; blanks: Entry[] }[];
  answerAt(place: Entry): SavedAnswer | undefined;
  /** None while the blank is being typed in. */
  verdictAt(place: Entry): Verdict | undefined;
  type(place: Entry, text: string): void;
  /** Puts answers in and marks them at once; with none, marks what was typed. */
  commit(answers?: [Entry, SavedAnswer][]): void;
  /** The blank that was marked last. */
  marked?: Entry;
  active?: Active;
  setActive(active: Active | undefined): void;
}

export const ExerciseContext = createContext<Exercise | undefined>(undefined);

export function useExercise(): Exercise {
  return use(ExerciseContext) as Exercise;
}

export function useExerciseState({ openTask: { work, workKey }, sheet }: ViewProps): Exercise {
  const { solution, notation } = sheet;
  const { worksheet, model } = solution;
  const [active, setActive] = useState<Active>();
  const [marked, setMarked] = useState<Entry>();
  // The answers as they were before typing began, so that the other verdicts do not flicker with each digit.
  const [typing, setTyping] = useState<{ place: Entry; before: Answers }>();
  const keyOf = (place: Entry): string => entryKey(blankFor(worksheet, place));
  const steps = useMemo(
    () =>
      stepsFor(sheet).map((step) => ({
        number: step.number,
        isOptional: step.isOptional === true,
        blanks: blanksOf(worksheet, step),
      })),
    [sheet, worksheet],
  );
  const settled = typing?.before ?? work.answers;
  const verdicts = useMemo(() => {
    const answered = steps
      .flatMap(({ blanks }) => blanks)
      .map((place): [Entry, SavedAnswer] => [place, settled[`${model.method}/${entryKey(place)}`]]);
    return mark(
      solution,
      answered.filter(([, answer]) => answer?.text.trim()),
    );
  }, [solution, model, steps, settled]);
  const save = (answers: [Entry, SavedAnswer][]): void => {
    const inGon = notation.angles === "gon" ? ({ angles: "gon" } as const) : {};
    setAnswers(
      workKey,
      Object.fromEntries(
        answers.map(([place, answer]) => [`${model.method}/${keyOf(place)}`, { ...inGon, ...answer }]),
      ),
    );
  };
  return {
    steps,
    marked,
    active,
    setActive,
    answerAt: (place) => work.answers[`${model.method}/${keyOf(place)}`],
    verdictAt: (place) => (typing && keyOf(typing.place) === keyOf(place) ? undefined : verdicts.get(keyOf(place))),
    type: (place, text) => {
      setTyping({ place, before: settled });
      save([[place, { text }]]);
    },
    commit: (answers = []) => {
      if (answers.length > 0) save(answers);
      setMarked(answers[0]?.[0] ?? typing?.place ?? marked);
      setTyping(undefined);
    },
  };
}

export function blankInput({ id, row, column }: Entry): HTMLInputElement | null {
  return document.querySelector(`[data-quantity="${id}"] input[data-cell="${row},${column}"]`);
}
