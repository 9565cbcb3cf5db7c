import { type ReactNode, useCallback, useMemo } from "react";
import type { ExerciseVariants } from "../../../bank/variants";
import { attempt, type Outcome } from "../../../core/fault";
import { exerciseTask } from "../../../sheet/exercise/task";
import { type SolvedTask, solveTask, type Tuning } from "../../../sheet/task";
import { clearingsOf } from "../../../state/clearing";
import type { LinkContent } from "../../../state/links";
import { DATA_SCOPE, setTuning, useWork } from "../../../state/work";
import { FORM } from "../../../text/page";
import { Faults } from "../../shared/elements/Faults";
import { Reset } from "../../shared/form/Reset";
import { type OpenTask, useLastGood } from "../../shared/sheet/open-task";

interface ExerciseToOpen {
  /** It must stay the same function from one render to the next. */
  variants: ExerciseVariants;
  variant: string;
  /** One of the methods that the exercise offers; its own if absent. */
  method?: string;
  workKey: string;
  /** The link that it was opened from. */
  link?: LinkContent;
  /** Shown under the statement, and beside the button for sharing. */
  before?: ReactNode;
  actions?: ReactNode;
}

function solveExercise(
  variants: ExerciseVariants,
  variant: string,
  method: string | undefined,
  tuning: Tuning,
): Outcome<SolvedTask> {
  return attempt(() => solveTask(exerciseTask(variants(variant), method), tuning));
}

/** Any exercise with the work that is saved under a key, ready for `Workbook`. Its data cannot be changed. */
export function useOpenExercise({
  variants,
  variant,
  method,
  workKey,
  link,
  before,
  actions,
}: ExerciseToOpen): OpenTask {
  const work = useWork(workKey);
  const tuning = useMemo(() => ({ ...link?.tuning, ...work.tuning }), [link, work.tuning]);
  const outcome = useMemo(() => solveExercise(variants, variant, method, tuning), [variants, variant, method, tuning]);
  const solved = useLastGood(outcome, () => {
    const untuned = solveExercise(variants, variant, method, {});
    return untuned.ok ? untuned.value : undefined;
  });
  const tune = useCallback((change: Tuning) => setTuning(workKey, change), [workKey]);
  const isTuned = Object.keys(work.tuning).length > 0 || clearingsOf(work).some(({ scope }) => scope === DATA_SCOPE);
  return {
    workKey,
    work,
    tuning,
    tune,
    solved,
    isOutOfDate: !outcome.ok,
    form: null,
    before: (
      <>
        {before}
        {!outcome.ok && <Faults faults={outcome.faults} />}
      </>
    ),
    actions: (
      <>
        {actions}
        {isTuned && <Reset workKey={workKey} work={work} scope={DATA_SCOPE} labels={[FORM.reset, FORM.undoReset]} />}
      </>
    ),
    carried: { tuning },
    carriedForVariants: { tuning },
    solveVariant: (other) => solveExercise(variants, other, method, tuning),
  };
}
