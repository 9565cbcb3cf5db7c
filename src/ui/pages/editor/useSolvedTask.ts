import { useMemo, useState } from "react";
import { attempt, type Outcome } from "../../../core/fault";
import { declareSolution } from "../../../core/methods/solve";
import { firstRowOf } from "../../../core/network/vectors";
import { checkLimits } from "../../../core/problem/compile";
import type { Problem } from "../../../core/problem/problem";
import { withMisclosures } from "../../../core/results/with-misclosures";
import { solveCustomTask } from "../../../sheet/custom/custom-variant";
import { withTableView } from "../../../sheet/fits/view";
import type { SolvedTask, Tuning } from "../../../sheet/task";
import { useJob } from "../../../state/background";

/** Up to about here a problem solves within a frame or two, even if it has to iterate. */
const LIGHT = { observations: 24, rows: 30, characters: 4000 };

function isHeavy({
  observations = [],
  network,
  table,
  equations = [],
  definitions = [],
  results = [],
}: Problem): boolean {
  const observed = table?.columns.filter(({ role }) => role === "observed").length ?? 0;
  const cells = observed * (table?.rows.length ?? 0);
  const formulas = [...equations, ...[...definitions, ...results].map(({ formula }) => formula)];
  return (
    (network ? firstRowOf(network, network.vectors?.length ?? 0) : observations.length + cells) > LIGHT.observations ||
    formulas.length > LIGHT.rows ||
    formulas.join("").length > LIGHT.characters
  );
}

export interface Solving {
  /** Absent while a worker is at it, or after that was cancelled. */
  outcome?: Outcome<SolvedTask>;
  iteration: number;
  isCancelled: boolean;
  toggleCancelled(): void;
}

/** Solves a small problem at once and a large one in a worker, so that typing never waits. */
export function useSolvedTask(problem: Problem, variant: string, tuning: Tuning): Solving {
  const input = useMemo(() => ({ problem, variant, tuning }), [problem, variant, tuning]);
  const [cancelled, setCancelled] = useState<object>();
  const here = useMemo(
    () =>
      isHeavy(problem) && attempt(() => checkLimits(problem)).ok
        ? undefined
        : attempt(() => solveCustomTask(problem, variant, tuning)),
    [problem, variant, tuning],
  );
  const isCancelled = cancelled === input;
  const { outcome: done, progress } = useJob("solve", here || isCancelled ? undefined : input);
  const there = useMemo((): Outcome<SolvedTask> | undefined => {
    if (!done?.ok) return done;
    const { solution, known, ...rest } = done.value;
    const declared = declareSolution(solution.model, solution.path, solution.iterationIndex, known);
    return {
      ok: true,
      value: {
        ...rest,
        task: withTableView(rest.task),
        solution: withMisclosures(declared, rest.task.networkIndex, known),
      },
    };
  }, [done]);
  return {
    outcome: here ?? there,
    iteration: progress + 1,
    isCancelled,
    toggleCancelled: () => setCancelled(isCancelled ? undefined : input),
  };
}
