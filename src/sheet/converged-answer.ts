import type { Fault } from "../core/fault";
import type { Notation } from "../core/measure/print";
import { convergenceOf } from "../core/methods/convergence";
import { isMisreading } from "../core/problem/is-misreading";
import { createWorksheet } from "../core/worksheet/worksheet";
import { phrase } from "../text/message";
import { CONVERGENCE } from "../text/steps/convergence";
import { TASK } from "../text/steps/task";
import { answerOf, askedSymbols } from "./answer";
import type { AnswerLine, Sheet } from "./sheet";
import type { SolvedTask } from "./task";

/** Of what the Answer leaves out, this many fit on a line. */
const MOST_NAMED = 4;

function readsTheSame(a: AnswerLine, b: AnswerLine): boolean {
  return a.value.text === b.value.text && a.deviation?.text === b.deviation?.text;
}

/** The Answer, with the converged value beside each line in which iterating on would change a digit. */
function withConverged(solved: SolvedTask, notation: Notation): Pick<Sheet, "answer" | "answerCaution"> {
  const { solution, convergence = convergenceOf(solution) } = solved;
  const rows = solved.task.tableView?.answerRows(solved);
  const answer = answerOf(solution, notation, rows);
  const count = solution.iterationIndex + 1;
  if (convergence.kind === "reached") return { answer };
  if (convergence.kind === "fails")
    return { answer, answerCaution: { said: phrase(CONVERGENCE.fails, { count }), canConverge: false } };
  const worksheet = createWorksheet(solution.worksheet.quantities, new Map(convergence.values));
  const converged = answerOf({ ...solution, worksheet }, notation, rows);
  if (answer.every((line, i) => readsTheSame(line, converged[i]))) return { answer };
  return {
    answer: answer.map((line, i) => (readsTheSame(line, converged[i]) ? line : { ...line, converged: converged[i] })),
    answerCaution: { said: phrase(CONVERGENCE.notYet, { count }), canConverge: true },
  };
}

/** The first warning that a formula or a value was probably not read as it was meant. It is repeated under the Answer. */
export function doubtOf({ warnings }: SolvedTask): Fault | undefined {
  return warnings.find(isMisreading);
}

export function checkedAnswer(
  solved: SolvedTask,
  notation: Notation,
): Pick<Sheet, "answer" | "answerCaution" | "answerIsPart"> {
  const checked = withConverged(solved, notation);
  const names = askedSymbols(solved.solution, !!solved.task.networkIndex)
    .filter((tex) => !checked.answer.some(({ symbol }) => symbol === tex))
    .slice(0, MOST_NAMED + 1)
    .map((tex, i) => (i < MOST_NAMED ? { tex } : "…"));
  return names.length > 0 ? { ...checked, answerIsPart: phrase(TASK.answerIsPart, { names }) } : checked;
}
