import { review } from "../core/marking/review";
import { PLAIN_NOTATION } from "../core/measure/print";
import { digitsOf } from "../core/worksheet/digits";
import { entryKey } from "../core/worksheet/quantity";
import { loadAllExamples } from "../examples/contents";
import { exampleTask } from "../examples/form";
import { blankFor, blanksOf } from "../sheet/blanks";
import { buildSheet } from "../sheet/outlines/build";
import { stepsFor } from "../sheet/sheet";
import { solveTask } from "../sheet/task";
import { plainText } from "../text/message";
import { describeVerdict } from "../text/practice/describe";

export const EXAMPLES = await loadAllExamples();

/** The examples of the handouts that have more than one step of arithmetic. */
export const COURSE_ROUTES = [
  "parallelogram?method=parametric",
  "parallelogram?method=condition",
  "repeated-distance?method=parametric",
  "repeated-distance?method=condition",
  "open-traverse",
  "weights-mixed",
];

const opened = new Map();

/** The exercise at a route such as `parallelogram/practice?method=condition`, as the page opens it. */
export function exerciseAt(route) {
  const [id] = route.split(/[/?]/);
  const method = new URLSearchParams(route.split("?")[1]).get("method") ?? undefined;
  const example = EXAMPLES.find((candidate) => candidate.id === id);
  const key = `${id} ${method ?? example.methods[0]}`;
  if (opened.has(key)) return opened.get(key);
  const sheet = buildSheet(solveTask(exampleTask(example, {}, method)), PLAIN_NOTATION, "practice");
  const { solution, task, problem } = sheet;
  const { worksheet } = solution;
  const blanks = stepsFor(sheet).flatMap((step) =>
    blanksOf(worksheet, step).map((place) => ({ ...place, step: step.number })),
  );
  const allowed = {
    otherForms: task.layout?.otherForms,
    prescribesVariance: problem.scaleBy !== undefined,
    asked: blanks.map((blank) => blank.id),
  };
  opened.set(key, { sheet, solution, worksheet, allowed, blanks });
  return opened.get(key);
}

/** What is said of each entry, given as [quantity, "row,column", text]. */
export function replay(route, entries, language = "en") {
  const { solution, worksheet, allowed } = exerciseAt(route);
  const answers = entries.map(([id, cell, text]) => {
    const [row, column] = cell.split(",").map(Number);
    return [blankFor(worksheet, { id, row, column }), { text }];
  });
  const verdicts = review(solution, answers, allowed);
  return answers.map(([place]) => {
    const verdict = verdicts.get(entryKey(place));
    const codes = (verdict.causes ?? []).map(({ code }) => code);
    return { ...verdict, codes, said: plainText(describeVerdict(verdict, place.id, worksheet), language) };
  });
}

/** A value as a careful student types it into its blank. */
export function typedAs(worksheet, place, value, digits = 9) {
  return String(Number((value / digitsOf(worksheet, place).unit.factor).toPrecision(digits)));
}

/** What is said of entries of a student's work, given as [place, value]. */
export function reviewed({ solution, worksheet, allowed }, values, digits) {
  const answers = values.map(([place, value]) => [place, { text: typedAs(worksheet, place, value, digits) }]);
  return { answers, verdicts: review(solution, answers, allowed) };
}
