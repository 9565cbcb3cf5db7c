import { useDeferredValue, useEffect, useMemo, useState } from "react";
import { attempt, type Outcome } from "../../../core/fault";
import type { Example, Inputs } from "../../../examples/example";
import { exampleTask } from "../../../examples/form";
import { type SolvedTask, solveTask, type Tuning } from "../../../sheet/task";
import { useRoute } from "../../../state/route";
import { beforePrinting } from "../../shared/sheet/catch-up";

export function solveExample(
  example: Example,
  inputs: Inputs,
  tuning: Tuning,
  method: string | undefined,
): Outcome<SolvedTask> {
  return attempt(() => solveTask(exampleTask(example, inputs, method), tuning));
}

/**
 * Solves the example with the form's inputs. After a typed character the field is drawn first and the solution next, and
 * a newer character cancels that work, so that a slow device keeps up with the typing. Any other change is solved at once:
 * a slider or a dragged point would cancel every solution until it stopped.
 */
export function useSolvedExample(
  example: Example,
  inputs: Inputs,
  tuning: Tuning,
): [Outcome<SolvedTask>, setTyping: (isTyping: boolean) => void] {
  const [isTyping, setTyping] = useState(false);
  const method = useRoute(({ params }) => params.method);
  // Answers must never be marked against older data than the form shows.
  const isMarking = useRoute(({ view }) => view === "practice");
  const latest = useMemo(() => ({ inputs, tuning }), [inputs, tuning]);
  const deferred = useDeferredValue(latest);
  useEffect(() => beforePrinting(() => setTyping(false)), []);
  const data = isTyping && !isMarking ? deferred : latest;
  const outcome = useMemo(() => solveExample(example, data.inputs, data.tuning, method), [example, data, method]);
  return [outcome, setTyping];
}
