import type { Verdict } from "../../core/marking/verdict";
import type { Entry } from "../../core/worksheet/quantity";

export type StepStatus = "right" | "followed" | "mistakes" | "revealed" | "open";

export interface ExerciseStep {
  number: number;
  isOptional: boolean;
  blanks: Entry[];
  /** Those of the blanks that the exercise insists on. */
  required: Entry[];
}

/** `wasRevealed` is for an answer that was revealed earlier, and has since been typed in. */
export function standingOf(verdict: Verdict | undefined, isRevealed: boolean, wasRevealed = false): StepStatus {
  if (!verdict || verdict.kind === "unreadable") return "open";
  if (isRevealed) return "revealed";
  if (verdict.kind === "wrong" || verdict.kind === "imprecise") return "mistakes";
  if (verdict.kind === "follows" && verdict.reason.code === "mistake") return "followed";
  return wasRevealed ? "revealed" : "right";
}

export interface StepProgress extends ExerciseStep {
  done: number;
  /**
   * `follows` is a step that has entries computed from an earlier mistake, and no mistake of its own. `revealed` is one
   * that is filled in, but with a revealed answer.
   */
  state: "wrong" | "follows" | "revealed" | "right" | "";
  /** Where to go on in this step. */
  next: Entry;
}

export interface ExerciseProgress {
  steps: StepProgress[];
  /** Of the required blanks. */
  right: number;
  settled: number;
  count: number;
  /** Of all the blanks. */
  others: Record<"mistakes" | "followed" | "revealed", number>;
  firstMistake?: Entry;
  /** The first step with a required blank that is not settled. */
  nextStep?: number;
}

export function progressOf(steps: ExerciseStep[], standingAt: (place: Entry) => StepStatus): ExerciseProgress {
  const having = (blanks: Entry[], ...standings: StepStatus[]): Entry[] =>
    blanks.filter((place) => standings.includes(standingAt(place)));
  const all = steps.flatMap(({ blanks }) => blanks);
  const required = steps.flatMap((step) => step.required);
  const ofStep = (step: ExerciseStep): StepProgress => {
    const counted = step.required.length > 0 ? step.required : step.blanks;
    const done = having(counted, "right", "revealed", "followed").length;
    const [mistake] = having(step.blanks, "mistakes");
    const stateOf = (): StepProgress["state"] => {
      if (mistake) return "wrong";
      if (having(step.blanks, "followed").length > 0) return "follows";
      if (done < counted.length) return "";
      return having(counted, "revealed").length > 0 ? "revealed" : "right";
    };
    const state = stateOf();
    return { ...step, blanks: counted, done, state, next: mistake ?? having(counted, "open")[0] ?? counted[0] };
  };
  return {
    steps: steps.filter(({ blanks }) => blanks.length > 0).map(ofStep),
    right: having(required, "right").length,
    settled: having(required, "right", "revealed").length,
    count: required.length,
    others: {
      mistakes: having(all, "mistakes").length,
      followed: having(all, "followed").length,
      revealed: having(all, "revealed").length,
    },
    firstMistake: having(all, "mistakes")[0],
    nextStep: steps.find((step) => having(step.required, "right", "revealed").length < step.required.length)?.number,
  };
}
