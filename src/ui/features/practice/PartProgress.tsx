import { type ReactNode, useMemo } from "react";
import { blanksOfPart } from "../../../sheet/exercise/asked";
import { progressOf } from "../../../sheet/practice/progress";
import { PART_PROGRESS } from "../../../text/practice/parts";
import { useSay } from "../../shared/elements/Say";
import type { PartProgressProps } from "../../shared/sheet/contexts";
import { goTo } from "./focus";
import { useExercise } from "./state";
import { useExerciseHistory } from "./useHistory";

const SIGNS = { wrong: "✗", follows: "↳", revealed: "◌", right: "✓", "": "↓" };

/** How far one part of an exercise is. It leads to the part's first wrong or empty blank. */
export function PartProgress({ sheet, part }: PartProgressProps): ReactNode {
  const exercise = useExercise();
  const { standingAt, revealedFormulas } = useExerciseHistory();
  const say = useSay();
  const blanks = useMemo(() => blanksOfPart(sheet, part), [sheet, part]);
  const [progress] = progressOf([{ number: 0, isOptional: false, blanks, required: blanks }], standingAt).steps;
  const missing = part.formulas.find((formulas) => exercise.modelLevel?.done[formulas] === false);
  // At the model level, a part's blanks come only once the formulas before them are right.
  const isWaiting = blanks.length === 0 && part.asks.length > 0;
  const found = progress?.state ?? "right";
  const isFilledIn = found === "right" || found === "revealed";
  const hasRevealedFormula = part.formulas.some((formulas) => revealedFormulas.includes(formulas));
  const state = !isFilledIn ? found : missing || isWaiting ? "" : hasRevealedFormula ? "revealed" : found;
  const lead = (): void => {
    if (progress && !(missing && isFilledIn)) return goTo(exercise, progress.next);
    const formulas = [...document.querySelectorAll<HTMLInputElement>("input[data-formula]")];
    (formulas.find(({ value }) => value === "") ?? formulas[0])?.focus();
  };
  const params = { label: part.label, done: progress?.done ?? 0, count: blanks.length };
  const asksFormulas = exercise.modelLevel !== undefined && part.formulas.length > 0;
  const withFormulas = missing ? PART_PROGRESS.formulasOpen : PART_PROGRESS.formulasDone;
  const counted = asksFormulas ? withFormulas : PART_PROGRESS.blanks;
  const unrevealed = progress ? counted : state === "right" ? PART_PROGRESS.done : PART_PROGRESS.open;
  const sentence = state === "revealed" ? PART_PROGRESS.revealed : unrevealed;
  return (
    <button
      type="button"
      className={`part-progress no-print ${state}`}
      aria-label={say(sentence, params)}
      title={say(sentence, params)}
      onClick={lead}
    >
      {progress && `${params.done}/${params.count} `}
      {progress && asksFormulas && `${say(PART_PROGRESS.andFormulas)} `}
      {SIGNS[state]}
    </button>
  );
}
