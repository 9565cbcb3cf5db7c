import { type ComponentType, createContext, use, useCallback, useMemo, useState } from "react";
import type { Lead } from "../../../core/homework/search";
import type { WrittenDerivative } from "../../../core/marking/trail";
import type { Verdict } from "../../../core/marking/verdict";
import { type Entry, entryKey } from "../../../core/worksheet/quantity";
import { blankFor, blanksOf, requiredBlanksOf } from "../../../sheet/blanks";
import { deviationIn } from "../../../sheet/practice/paste";
import type { ExerciseStep } from "../../../sheet/practice/progress";
import { stepsFor } from "../../../sheet/sheet";
import { type SavedAnswer, type SavedAnswers, setAnswers } from "../../../state/work";
import { type Phrase, phrase } from "../../../text/message";
import { describeVerdict, inBrief } from "../../../text/practice/describe";
import { VERDICTS } from "../../../text/practice/verdicts";
import type { FormulaBlanksProps } from "../../shared/sheet/contexts";
import type { ViewProps } from "../../shared/sheet/open-task";
import { useMarks } from "./useMarks";

export interface ActiveBlank {
  place: Entry;
  /** How many steps of help have been asked for. */
  help: number;
}

/** What is added where the student writes the formulas. */
export interface ModelLevel {
  FormulaBlanks: ComponentType<FormulaBlanksProps>;
  written: WrittenDerivative[];
  /** How many formulas are right, and whether that is all of them. */
  right: number;
  isDone: boolean;
}

export interface Exercise {
  modelLevel?: ModelLevel;
  steps: ExerciseStep[];
  isBlank(place: Entry): boolean;
  answerAt(place: Entry): SavedAnswer | undefined;
  /** None while the blank is being typed in. */
  verdictAt(place: Entry): Verdict | undefined;
  saidOf(place: Entry, isBrief?: boolean): Phrase | undefined;
  /** Where the homework check stands, and whether it is still working on the last answer. */
  lead?: Lead;
  isBusy: boolean;
  /** The keys of the entries that the student's homework does not have. */
  skipped: string[];
  skip(places: Entry[]): void;
  type(place: Entry, text: string): void;
  /** Puts answers in and marks them at once; with none, marks what was typed. */
  commit(answers?: [Entry, SavedAnswer][]): void;
  /** The blank that was marked last. */
  marked?: Entry;
  active?: ActiveBlank;
  setActive(active: ActiveBlank | undefined): void;
}

export const ExerciseContext = createContext<Exercise | undefined>(undefined);

export function useExercise(): Exercise {
  return use(ExerciseContext) as Exercise;
}

export function useExerciseState({ openTask: { work, workKey }, sheet }: ViewProps, modelLevel?: ModelLevel): Exercise {
  const { worksheet, model } = sheet.solution;
  const [active, setActive] = useState<ActiveBlank>();
  const [marked, setMarked] = useState<Entry>();
  // The answers as they were before typing began, so that the other verdicts do not flicker with each digit.
  const [typing, setTyping] = useState<{ place: Entry; before: SavedAnswers }>();
  const keyOf = useCallback((place: Entry) => entryKey(blankFor(worksheet, place)), [worksheet]);
  // With the student's own unknowns and equations an entry means something else, so its answer is kept apart.
  const folder = modelLevel ? `${model.method}/model` : model.method;
  const savedKey = useCallback((place: Entry) => `${folder}/${keyOf(place)}`, [folder, keyOf]);
  const steps = useMemo(
    () =>
      stepsFor(sheet).map((step): ExerciseStep => {
        const blanks = blanksOf(worksheet, step);
        const isOptional = step.isOptional === true;
        return { number: step.number, isOptional, blanks, required: requiredBlanksOf(worksheet, step) };
      }),
    [sheet, worksheet],
  );
  const keys = useMemo(() => new Set(steps.flatMap(({ blanks }) => blanks.map(entryKey))), [steps]);
  const settled = typing?.before ?? work.answers;
  const [skipped, setSkipped] = useState<string[]>([]);
  if (skipped.length > 0 && Object.keys(work.answers).length === 0) setSkipped([]);
  const marks = useMarks(
    sheet,
    steps,
    useCallback((place) => settled[savedKey(place)], [settled, savedKey]),
    skipped,
    modelLevel?.written,
  );
  const isBlank = (place: Entry): boolean => worksheet.has(place.id) && keys.has(keyOf(place));
  const answerAt = (place: Entry): SavedAnswer | undefined => work.answers[savedKey(place)];
  const verdictAt = (place: Entry): Verdict | undefined => {
    if (typing && keyOf(typing.place) === keyOf(place)) return undefined;
    return answerAt(place)?.replaced ? { kind: "right" } : marks.verdictOf(keyOf(place));
  };
  const save = (answers: [Entry, SavedAnswer][]): void => {
    const inGon = sheet.notation.angles === "gon" ? ({ angles: "gon" } as const) : {};
    setAnswers(
      workKey,
      Object.fromEntries(answers.map(([place, answer]) => [savedKey(place), { ...inGon, ...answer }])),
    );
  };
  return {
    modelLevel,
    steps,
    marked,
    active,
    setActive,
    answerAt,
    verdictAt,
    lead: marks.lead,
    isBusy: marks.isBusy,
    skipped,
    skip: (places) => setSkipped([...skipped, ...places.map(entryKey)]),
    isBlank,
    saidOf: (place, isBrief) => {
      const verdict = verdictAt(place);
      if (!verdict) return undefined;
      if (answerAt(place)?.isRevealed && verdict.kind === "right") return phrase(VERDICTS.revealed);
      return marks.isSearching(keyOf(place))
        ? phrase(VERDICTS.searching)
        : describeVerdict(isBrief ? inBrief(verdict) : verdict, place.id, worksheet);
    },
    type: (place, text) => {
      setTyping({ place, before: settled });
      save([[place, { text }]]);
    },
    commit: (answers = []) => {
      const alsoTyped = typing ? deviationIn(worksheet, typing.place, answerAt(typing.place)?.text ?? "") : [];
      const deviations = alsoTyped.filter(([place]) => isBlank(place) && !answerAt(place));
      const all = [...answers, ...deviations.map(([place, text]): [Entry, SavedAnswer] => [place, { text }])];
      if (all.length > 0) save(all);
      setMarked(answers[0]?.[0] ?? typing?.place ?? marked);
      setTyping(undefined);
    },
  };
}
