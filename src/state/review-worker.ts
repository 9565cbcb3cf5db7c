import type { BlankInStep } from "../core/homework/dependencies";
import { verdictsAfterFinding } from "../core/homework/finding";
import { homeworkLead, type Lead } from "../core/homework/lead";
import type { TypedAnswer } from "../core/marking/answer";
import { review } from "../core/marking/review";
import type { AllowedChoices } from "../core/marking/trail";
import type { Verdict } from "../core/marking/verdict";
import { declareSolution, type Solution } from "../core/methods/solve";
import { mistakesAt } from "../core/mistakes/generate";
import type { QuantityId } from "../core/worksheet/catalogue";
import type { Entry } from "../core/worksheet/quantity";

export interface ReviewRequest {
  /** Sent only when it has changed, so that what was found out about it is kept. */
  solution?: Omit<Solution, "worksheet">;
  answers: [Entry, TypedAnswer][];
  allowed: AllowedChoices;
  blanks: BlankInStep[];
  /** The keys of the entries that the homework check is not to ask for. */
  skipped: string[];
}

/** The verdicts are sent first, and then again with the lead. */
export interface ReviewReply {
  verdicts: Map<string, Verdict>;
  lead?: Lead;
  isDone: boolean;
}

/** The mistakes of a larger problem are generated only when they are needed. */
const MOST_PREPARED = 12;

let solution: Solution;
let unprepared: QuantityId[] = [];

/** Generates the mistakes while the student reads the task, one quantity at a time so that a request can come between. */
function prepare(): void {
  const site = unprepared.pop();
  if (!site) return;
  mistakesAt(solution, site);
  setTimeout(prepare);
}

onmessage = ({ data: request }: MessageEvent<ReviewRequest>): void => {
  if (request.solution) {
    const { model, path, iterationIndex } = request.solution;
    solution = declareSolution(model, path, iterationIndex);
    unprepared =
      model.observations.length <= MOST_PREPARED ? [...new Set(request.blanks.map(({ id }) => id))].reverse() : [];
    setTimeout(prepare);
  }
  const verdicts = review(solution, request.answers, request.allowed);
  postMessage({ verdicts, isDone: false } satisfies ReviewReply);
  const lead = homeworkLead(solution, { ...request, verdicts });
  const final =
    lead?.kind === "found" ? verdictsAfterFinding(solution.worksheet, request.blanks, verdicts, lead.place) : verdicts;
  postMessage({ verdicts: final, lead, isDone: true } satisfies ReviewReply);
};
