import katex from "katex";
import { variantsOf } from "../../../core/exercise/variant";
import { attempt, type Fault, fault } from "../../../core/fault";
import { PLAIN_NOTATION } from "../../../core/measure/print";
import type { Problem } from "../../../core/problem/problem";
import { solveDraft } from "../../../sheet/custom/solve-draft";
import { partFaults } from "../../../sheet/exercise/asked";
import { buildSheet } from "../../../sheet/outlines/build";
import type { SolvedTask } from "../../../sheet/task";

/** A message quotes this many characters of a formula, which is enough to find it. */
const LONGEST_QUOTE = 60;

export interface CheckedExercise {
  /** With the file's own numbers, and without any faulty field. Absent while the problem itself cannot be solved. */
  solved?: SolvedTask;
  /** With the variant's numbers. Absent while a fault would change what the student sees. */
  preview?: SolvedTask;
  faults: Fault[];
}

/** Only KaTeX knows whether a formula of allowed commands can be typeset, such as a fraction with one argument. */
function untypesetFormulas({ task }: SolvedTask): Fault[] {
  const { formulas = [] } = task.exercise?.(PLAIN_NOTATION) ?? {};
  return formulas.flatMap(({ tex, position, place }) => {
    try {
      katex.renderToString(tex, { strict: "ignore" });
      return [];
    } catch {
      return [fault("texInvalid", { text: tex.slice(0, LONGEST_QUOTE) }, { ...place, position })];
    }
  });
}

/** A text in one language is read for both, so its faults come twice. */
function withoutRepeats(faults: Fault[]): Fault[] {
  const keyOf = ({ code, details, place }: Fault): string =>
    JSON.stringify([code, details, { ...place, name: undefined }]);
  return faults.filter((found, index) => faults.findIndex((other) => keyOf(other) === keyOf(found)) === index);
}

/** Finds every fault of an exercise that is being written, and what can be shown of it. */
export function checkExercise(problem: Problem, variant: string, method: string | undefined): CheckedExercise {
  const ofFile = attempt(() => solveDraft({ problem, variant: "", tuning: {}, method }));
  if (!ofFile.ok) return { faults: ofFile.faults };
  const { solved, usable, setAside } = ofFile.value;
  const spoiling = [...setAside, ...untypesetFormulas(solved)];
  const unasked = partFaults(buildSheet(solved, PLAIN_NOTATION, "practice"));
  // With no variant in view, the draws are tried on the first, so that their faults show while they are typed.
  const drawn = attempt(() => {
    if (variant) return solveDraft({ problem: usable, variant, tuning: {}, method }).solved;
    if (usable.exercise?.draws) variantsOf(usable)("1");
    return solved;
  });
  const shown = drawn.ok ? drawn.value : variant ? undefined : solved;
  return {
    solved,
    preview: spoiling.length === 0 ? shown : undefined,
    faults: withoutRepeats([...spoiling, ...unasked, ...(drawn.ok ? [] : drawn.faults)]),
  };
}
