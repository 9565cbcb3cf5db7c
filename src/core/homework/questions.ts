import { sum, unique } from "../lists";
import type { LinkedBlank } from "./dependencies";
import { possibleSources, type StateOf } from "./step-inputs";
import type { Suspect } from "./suspects";

/** One more question is as much trouble as typing this many numbers. With less, a search can take over five questions. */
const QUESTION_COST = 6;

/** For each suspect, how much is left to type if the search goes on from a given wrong entry. */
type CostsFrom = (wrong: LinkedBlank) => number[];

interface QuestionPlan {
  blanks: LinkedBlank[];
  /** For each suspect, what is left to type after this question. */
  left: number[];
}

function costOfAsking(blanks: LinkedBlank[]): number {
  return blanks.length > 0 ? QUESTION_COST + blanks.length : 0;
}

/**
 * Going back step by step: ask for what goes into the wrong entry's step, and go on from an input that is wrong, until
 * the suspect's step is reached. The cost is infinite for a suspect that leaves the entry right.
 */
function costsOfGoingBack(suspects: Suspect[], inputsOf: (blank: LinkedBlank) => LinkedBlank[]): CostsFrom {
  const known = new Map<LinkedBlank, number[]>();
  const costsFrom: CostsFrom = (wrong) => {
    const remembered = known.get(wrong);
    if (remembered) return remembered;
    const inputs = inputsOf(wrong);
    const ofInputs = inputs.filter(({ step }) => step < wrong.step).map(costsFrom);
    const question = costOfAsking(inputs);
    const costs = suspects.map(({ spoils }, index) => {
      const further = Math.min(...ofInputs.map((ofInput) => ofInput[index]));
      return spoils.has(wrong) ? question + (Number.isFinite(further) ? further : 0) : Infinity;
    });
    known.set(wrong, costs);
    return costs;
  };
  return costsFrom;
}

/**
 * The entries to ask for next, so that the student types as little as can be expected.
 * 1. One plan is to ask for what is `neededFor` the wrong entry, to decide whether the mistake is in its own step.
 * 2. The other is to leave that for later, and to sample earlier steps first.
 * 3. To each plan, add earlier entries one at a time, as long as one saves more typing than it costs. An earlier entry
 *    that turns out wrong saves going back through the steps after it. With its inputs, it also saves the last question.
 * 4. Take the cheaper plan.
 */
export function nextQuestion(
  wrong: LinkedBlank,
  neededFor: (blank: LinkedBlank) => LinkedBlank[],
  suspects: Suspect[],
  stateOf: StateOf,
): LinkedBlank[] {
  const isUnseen = (blank: LinkedBlank): boolean => stateOf(blank) === "unseen";
  const samples = possibleSources(wrong, stateOf).filter(isUnseen);
  const needed = new Map([wrong, ...samples].map((blank) => [blank, neededFor(blank)]));
  const inputsOf = (blank: LinkedBlank): LinkedBlank[] => needed.get(blank) ?? [];
  const costsFrom = costsOfGoingBack(suspects, inputsOf);

  const costOf = ({ blanks, left }: QuestionPlan): number =>
    blanks.length + sum(suspects.map(({ likelihood }, index) => likelihood * left[index]));
  const cheapest = (plans: QuestionPlan[]): QuestionPlan =>
    plans.reduce((best, plan) => (costOf(plan) < costOf(best) ? plan : best));
  const adding = ({ blanks, left }: QuestionPlan, added: LinkedBlank[], costs: number[]): QuestionPlan => ({
    blanks: unique([...blanks, ...added]),
    left: costs.map((cost, index) => Math.min(cost, left[index])),
  });
  const withInputs = (plan: QuestionPlan, blank: LinkedBlank): QuestionPlan => {
    const inputs = inputsOf(blank);
    const costs = costsFrom(blank).map((cost) => cost - costOfAsking(inputs));
    return adding(plan, [blank, ...inputs].filter(isUnseen), costs);
  };
  const improved = (plan: QuestionPlan): QuestionPlan => {
    const longer = samples.flatMap((sample) => [adding(plan, [sample], costsFrom(sample)), withInputs(plan, sample)]);
    const best = cheapest([plan, ...longer]);
    return best === plan ? plan : improved(best);
  };

  const empty: QuestionPlan = { blanks: [], left: costsFrom(wrong) };
  const [deciding, sampling] = [improved(withInputs(empty, wrong)), improved(empty)];
  // The empty plan would ask nothing, and so is no plan.
  return (sampling.blanks.length > 0 ? cheapest([deciding, sampling]) : deciding).blanks;
}
