import { attempt } from "../core/fault";
import type { Problem } from "../core/problem/problem";
import { hashText } from "../core/random";
import { asShown, withNamedRowsMarked } from "../sheet/custom/as-shown";
import { customVariant } from "../sheet/custom/custom-variant";
import { withLeftOut, withoutMarks } from "../sheet/custom/left-out-rows";
import { linesOf, type Tuning } from "../sheet/task";
import { isSame } from "./is-same";
import type { LinkContent } from "./links";
import { editProblem, newProblemId, problemIds, readProblem, storeProblem } from "./problems";
import { changeData, readWork, savedFormulas, type SavedWork, setLinkedFormulas, setTuning, updateWork } from "./work";
import { placeOfWork, problemOfWork, problemSubject, workKey } from "./work-key";

function hashOf(data: unknown): string {
  return hashText(JSON.stringify(data)).toString(36);
}

function measurementsHash(problem: Problem): string {
  const { observations, network } = withoutMarks(problem);
  return hashOf([observations, network?.observations, network?.vectors]);
}

/**
 * The Tuning that holds for a problem as it is now. A variant is drawn anew when the measurements change, so what was
 * left out of the earlier draw no longer is.
 */
export function tuningOf(problem: Problem, { tuning, leftOutFor }: Pick<SavedWork, "tuning" | "leftOutFor">): Tuning {
  return tuning.leftOut && leftOutFor && leftOutFor !== measurementsHash(problem) ? { ...tuning, leftOut: "" } : tuning;
}

/** Makes a choice on the sheet of an own problem. What is left out of its own measurements is marked in their rows. */
export function tuneProblem(key: string, problem: Problem, change: Tuning): void {
  const { leftOut } = change;
  if (leftOut === undefined) return setTuning(key, change);
  const marked = withLeftOut(problem, linesOf(leftOut));
  if (placeOfWork(key).variant === "" && !readWork(key).tuning.leftOut && marked)
    return editProblem(problemOfWork(key) as string, () => marked);
  changeData(key, ({ tuning }) => ({ tuning: { ...tuning, leftOut }, leftOutFor: measurementsHash(problem) }));
}

/** Earlier releases named the observations left out in the Tuning. This moves them into the rows of the problem. */
export function moveLeftOutToRows(key: string, problem: Problem): void {
  const { tuning, answers } = readWork(key);
  const { leftOut, ...others } = tuning;
  const { variant, copy } = placeOfWork(key);
  // Observations that became unknowns stand in the order in which they were left out, and saved answers follow it.
  const keepsOrder = !problem.network && linesOf(leftOut).length > 1 && !isSame(answers, {});
  const marked = leftOut && !variant && !copy && !keepsOrder ? withNamedRowsMarked(problem, tuning) : undefined;
  if (!marked) return;
  storeProblem(problemOfWork(key) as string, marked);
  updateWork(key, () => ({ tuning: others }));
}

/** The problem as it is on the screen, for a file: the variant's numbers, with every choice made on the sheet. */
export function problemAsShown(problem: Problem, variant: string, tuning: Tuning): Problem {
  const drawn = attempt(() => customVariant(problem, variant));
  return asShown(drawn.ok ? drawn.value : problem, tuning);
}

/** A problem with its Tuning, in one form whether a name or a mark says what is left out. */
function comparable(problem: Problem, variant: string, { leftOut = "", ...others }: Tuning): unknown {
  const marked = variant ? undefined : withNamedRowsMarked(problem, { leftOut });
  return marked ? [marked, others] : [problem, others, leftOut];
}

/**
 * Opens what a file or a link carries, and returns the problem's id. One of the reader's problems is used only if it
 * shows exactly that; otherwise it is added beside them, and `earlier` is the reader's own version of it, if any.
 */
export function addProblem(
  problem: Problem,
  variant = "",
  { tuning = {}, formulas = {} }: LinkContent = {},
): { id: string; earlier?: string } {
  const keyOf = (id: string, of = variant): string => workKey(problemSubject(id), of);
  const arrivedAs = hashOf(withoutMarks(problem));
  const versions = problemIds().filter(
    (id) =>
      readWork(keyOf(id, "")).arrivedAs === arrivedAs ||
      isSame(withoutMarks(readProblem(id) as Problem), withoutMarks(problem)),
  );
  const showsTheSame = (id: string): boolean => {
    const [stored, work] = [readProblem(id) as Problem, readWork(keyOf(id))];
    return (
      isSame(comparable(stored, variant, tuningOf(stored, work)), comparable(problem, variant, tuning)) &&
      (isSame(formulas, {}) || isSame(savedFormulas(work), formulas))
    );
  };
  const same = versions.find(showsTheSame);
  if (same) return { id: same };
  const id = newProblemId();
  storeProblem(id, problem);
  updateWork(keyOf(id, ""), () => ({ arrivedAs }));
  updateWork(keyOf(id), () => ({ tuning, leftOutFor: variant ? measurementsHash(problem) : undefined }));
  setLinkedFormulas(keyOf(id), formulas);
  return { id, earlier: versions.at(-1) };
}

/** Copies a problem for dragging, so that the measured values stay as they are. Returns the copy's id. */
export function copyProblemForDragging(id: string, problem: Problem, tuning: Tuning): string {
  const isUnusedCopy = (other: string): boolean =>
    readWork(workKey(problemSubject(other), "")).movedFrom === id && isSame(readProblem(other), problem);
  const copy = problemIds().find(isUnusedCopy) ?? newProblemId();
  storeProblem(copy, problem);
  updateWork(workKey(problemSubject(copy), ""), () => ({ tuning, movedFrom: id }));
  return copy;
}
