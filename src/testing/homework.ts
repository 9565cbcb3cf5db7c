import { homeworkLead } from "../core/homework/lead";
import { review } from "../core/marking/review";
import { PLAIN_NOTATION } from "../core/measure/print";
import { entryKey } from "../core/worksheet/quantity";
import { exampleTask } from "../examples/form";
import { blanksOf } from "../sheet/blanks";
import { buildSheet } from "../sheet/outlines/build";
import { homeworkBlanks, homeworkFinals } from "../sheet/practice/homework";
import { stepsFor } from "../sheet/sheet";
import { solveTask } from "../sheet/task";
import { EXAMPLES } from "./exercises";

/** The homework check at a route such as `parallelogram/practice?method=condition`, with these fields typed in. */
export function homeworkAt(route, fields = {}) {
  const [id] = route.split(/[/?]/);
  const method = new URLSearchParams(route.split("?")[1]).get("method") ?? undefined;
  const example = EXAMPLES.find((candidate) => candidate.id === id);
  const sheet = buildSheet(solveTask(exampleTask(example, fields, method)), PLAIN_NOTATION, "practice");
  const { solution, task, problem } = sheet;
  const { worksheet } = solution;
  const steps = stepsFor(sheet).map((step) => ({ number: step.number, blanks: blanksOf(worksheet, step) }));
  const blanks = homeworkBlanks(worksheet, steps);
  const keys = new Set(blanks.map(entryKey));
  const finals = homeworkFinals(solution, (place) => keys.has(entryKey(place))).flat();
  const allowed = { otherForms: task.layout?.otherForms, prescribesVariance: problem.scaleBy !== undefined };
  return { solution, worksheet, allowed, blanks, finals };
}

/**
 * Plays a student who answers every question from a finished worksheet. `textAt` gives the text for an entry, or
 * nothing if the worksheet lacks it, and the student then skips it.
 */
export function playHomework({ solution, allowed, blanks, finals }, textAt) {
  const [answers, skipped, questions] = [[], [], []];
  for (let places = finals; ; questions.push(places)) {
    for (const { id, row, column } of places) {
      const place = { id, row, column };
      const text = textAt(place);
      if (text === undefined) skipped.push(entryKey(place));
      else answers.push([place, { text }]);
    }
    const verdicts = review(solution, answers, allowed);
    const lead = homeworkLead(solution, { blanks, answers, allowed, verdicts, skipped });
    if (lead?.kind !== "ask")
      return { lead, step: lead?.kind === "found" ? lead.place.step : null, questions, verdicts, skipped };
    places = lead.places;
  }
}
