import { useMemo, useState } from "react";
import { attempt, type Fault, type Outcome } from "../../../core/fault";
import { declareSolution } from "../../../core/methods/solve";
import { firstRowOf } from "../../../core/network/vectors";
import { checkLimits } from "../../../core/problem/compile";
import type { Problem } from "../../../core/problem/problem";
import { withMisclosures } from "../../../core/results/with-misclosures";
import { customTask } from "../../../sheet/custom/custom-task";
import { customVariant } from "../../../sheet/custom/custom-variant";
import { type SolvedDraft, solveDraft } from "../../../sheet/custom/solve-draft";
import { withTableView } from "../../../sheet/fits/view";
import { withNetworkView } from "../../../sheet/outlines/network-view";
import type { SolvedTask, Tuning } from "../../../sheet/task";
import { useJob } from "../../../state/background";

/** Up to about here a problem solves within a frame or two, even if it has to iterate. */
const LIGHT = { observations: 24, rows: 30, characters: 4000 };

const NO_FAULTS: Fault[] = [];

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
  /** The faults of an exercise's fields that the problem was solved without. */
  setAside: Fault[];
  iteration: number;
  isCancelled: boolean;
  toggleCancelled(): void;
}

/** Solves a small problem at once and a large one in a worker, so that typing never waits. */
export function useSolvedTask(problem: Problem, variant: string, tuning: Tuning, method?: string): Solving {
  const input = useMemo(() => ({ problem, variant, tuning, method }), [problem, variant, tuning, method]);
  const [cancelled, setCancelled] = useState<object>();
  const here = useMemo(
    () => (isHeavy(problem) && attempt(() => checkLimits(problem)).ok ? undefined : attempt(() => solveDraft(input))),
    [problem, input],
  );
  const isCancelled = cancelled === input;
  const { outcome: done, progress } = useJob("solve", here || isCancelled ? undefined : input);
  const there = useMemo((): Outcome<SolvedDraft> | undefined => {
    if (!done?.ok) return done;
    const { solution, known, usable, setAside, ...rest } = done.value;
    const declared = declareSolution(solution.model, solution.path, solution.iterationIndex, known);
    const task = usable.exercise
      ? customTask(customVariant(usable, variant), method)
      : withNetworkView(withTableView(rest.task));
    const solved = { ...rest, task, solution: withMisclosures(declared, task.networkIndex, known) };
    return { ok: true, value: { solved, usable, setAside } };
  }, [done, variant, method]);
  const draft = here ?? there;
  const outcome = useMemo(
    (): Solving["outcome"] => (draft?.ok ? { ok: true, value: draft.value.solved } : draft),
    [draft],
  );
  return {
    outcome,
    setAside: draft?.ok ? draft.value.setAside : NO_FAULTS,
    iteration: progress + 1,
    isCancelled,
    toggleCancelled: () => setCancelled(isCancelled ? undefined : input),
  };
}
