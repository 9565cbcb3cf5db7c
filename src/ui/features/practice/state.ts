import { type ComponentType, createContext, use, useCallback, useMemo, useState } from "react";
import type { Lead } from "../../../core/homework/lead";
import type { WrittenFormula } from "../../../core/marking/trail";
import type { Verdict } from "../../../core/marking/verdict";
import type { AskedFormulas } from "../../../core/problem/exercise";
import { type Entry, entryKey } from "../../../core/worksheet/quantity";
import { blankFor } from "../../../sheet/blanks";
import { exerciseSteps } from "../../../sheet/practice/exercise-input";
import { homeworkBlanks } from "../../../sheet/practice/homework";
import { changesWith, deviationIn, partsOf } from "../../../sheet/practice/plus-minus";
import type { ExerciseStep } from "../../../sheet/practice/progress";
import { currentAnswer } from "../../../sheet/practice/reveal";
import type { Sheet } from "../../../sheet/sheet";
import { answerScope, type SavedAnswer, type SavedAnswers, setAnswers } from "../../../state/work";
import { type Phrase, phrase } from "../../../text/message";
import { describeVerdict, inBrief, sentences } from "../../../text/practice/describe";
import { PLUS_MINUS, VERDICTS } from "../../../text/practice/verdicts";
import type { FormulaBlanksProps } from "../../shared/sheet/contexts";
import type { OpenTask } from "../../shared/sheet/open-task";
import { useMarks } from "./useMarks";

export interface ActiveBlank {
  place: Entry;
  /** How many steps of help have been asked for. */
  help: number;
}

/** What is added where the student writes the formulas. */
export interface ModelLevel {
  FormulaBlanks: ComponentType<FormulaBlanksProps>;
  written: WrittenFormula[];
  /** How many formulas are right, and whether all the required ones are. */
  right: number;
  isDone: boolean;
  done: Record<AskedFormulas, boolean>;
}

export interface Exercise {
  modelLevel?: ModelLevel;
  steps: ExerciseStep[];
  isBlank(place: Entry): boolean;
  answerAt(place: Entry): SavedAnswer | undefined;
  isTyping(place: Entry): boolean;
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

function isAccepted(verdict: Verdict | undefined): boolean {
  return verdict?.kind === "right" || verdict?.kind === "follows";
}

/** Advice on MATLAB's printing is of no use to a student who works on a phone. */
function forThisDevice(verdict: Verdict): Verdict {
  const isDropped = verdict.kind === "imprecise" && matchMedia("(pointer: coarse)").matches;
  return isDropped ? { ...verdict, isShortFormat: false } : verdict;
}

export function useExerciseState(
  { openTask: { work, workKey }, sheet }: { openTask: Pick<OpenTask, "work" | "workKey">; sheet: Sheet },
  modelLevel?: ModelLevel,
): Exercise {
  const { solution } = sheet;
  const { worksheet, model } = solution;
  const [active, setActive] = useState<ActiveBlank>();
  const [marked, setMarked] = useState<Entry>();
  // The answers as they were before typing began, so that the other verdicts do not flicker with each digit.
  const [typing, setTyping] = useState<{ place: Entry; before: SavedAnswers }>();
  const keyOf = useCallback((place: Entry) => entryKey(blankFor(worksheet, place)), [worksheet]);
  // With the student's own unknowns and equations an entry means something else, so its answer is kept apart.
  const folder = answerScope(model.method, modelLevel !== undefined);
  const savedKey = useCallback((place: Entry) => `${folder}/${keyOf(place)}`, [folder, keyOf]);
  const steps = useMemo(() => exerciseSteps(sheet), [sheet]);
  const keys = useMemo(() => new Set(steps.flatMap(({ blanks }) => blanks.map(entryKey))), [steps]);
  // The homework check also has blanks for the zeros among the derivatives, which the sheet gives.
  const homeworkKeys = useMemo(() => new Set(homeworkBlanks(worksheet, steps).map(entryKey)), [worksheet, steps]);
  const settled = typing?.before ?? work.answers;
  const [skipped, setSkipped] = useState<string[]>([]);
  if (skipped.length > 0 && Object.keys(work.answers).length === 0) setSkipped([]);
  const marks = useMarks(
    sheet,
    steps,
    useCallback((place) => currentAnswer(solution, place, settled[savedKey(place)]), [solution, settled, savedKey]),
    skipped,
    modelLevel?.written,
  );
  const isBlank = (place: Entry): boolean => worksheet.has(place.id) && keys.has(keyOf(place));
  const answerAt = (place: Entry): SavedAnswer | undefined =>
    isBlank(place) || homeworkKeys.has(entryKey(place))
      ? currentAnswer(solution, place, work.answers[savedKey(place)])
      : undefined;
  const textAt = (place: Entry): string => answerAt(place)?.text ?? "";
  const isTyping = (place: Entry): boolean => typing !== undefined && keyOf(typing.place) === keyOf(place);
  /** The verdict on a blank's value, whatever follows a ±. */
  const valueVerdictAt = (place: Entry): Verdict | undefined => {
    if (isTyping(place)) return undefined;
    return answerAt(place)?.replaced ? { kind: "right" } : marks.verdictOf(keyOf(place));
  };
  /** The blank in which the part after this answer's ± is marked. */
  const deviationBlankOf = (place: Entry): Entry | undefined => {
    const [blank, text] = (textAt(place) && deviationIn(worksheet, place, textAt(place))) || [];
    return blank && textAt(blank) === text ? blank : undefined;
  };
  /** Where the value is accepted and the part after its ± is not, that part's blank. The answer then takes its verdict. */
  const refusedDeviationOf = (place: Entry): Entry | undefined => {
    const blank = isAccepted(valueVerdictAt(place)) ? deviationBlankOf(place) : undefined;
    return blank && valueVerdictAt(blank) && !isAccepted(valueVerdictAt(blank)) ? blank : undefined;
  };
  const verdictAt = (place: Entry): Verdict | undefined => valueVerdictAt(refusedDeviationOf(place) ?? place);
  const saidOf: Exercise["saidOf"] = (place, isBrief) => {
    const verdict = verdictAt(place);
    if (!verdict) return undefined;
    const refused = refusedDeviationOf(place);
    if (refused) return sentences(phrase(PLUS_MINUS.deviationOff), saidOf(refused, isBrief));
    if (answerAt(place)?.isRevealed && verdict.kind === "right") return phrase(VERDICTS.revealed);
    if (marks.isSearching(keyOf(place))) return phrase(VERDICTS.searching);
    const isPartUnmarked = textAt(place) !== "" && partsOf(worksheet, place, textAt(place)) && !deviationBlankOf(place);
    return sentences(
      describeVerdict(forThisDevice(isBrief ? inBrief(verdict) : verdict), place.id, worksheet),
      isPartUnmarked && phrase(PLUS_MINUS.deviationNotMarked),
    );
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
    isTyping,
    verdictAt,
    lead: marks.lead,
    isBusy: marks.isBusy,
    skipped,
    skip: (places) => setSkipped([...skipped, ...places.map(entryKey)]),
    isBlank,
    saidOf,
    type: (place, text) => {
      setTyping({ place, before: settled });
      save([[place, { text }]]);
    },
    commit: (answers = []) => {
      const changes = typing ? changesWith(worksheet, typing.place, textAt(typing.place), textAt) : [];
      const all = [
        ...answers,
        ...changes.filter(([place]) => isBlank(place)).map(([place, text]): [Entry, SavedAnswer] => [place, { text }]),
      ];
      if (all.length > 0) save(all);
      setMarked(answers[0]?.[0] ?? typing?.place ?? marked);
      setTyping(undefined);
    },
  };
}
