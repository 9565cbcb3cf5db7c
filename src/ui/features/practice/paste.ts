import { attempt } from "../../../core/fault";
import type { Entry } from "../../../core/worksheet/quantity";
import { blockAt, isBlock, type PastedEntries, type Printout, printoutIn } from "../../../sheet/practice/paste";
import type { Sheet } from "../../../sheet/sheet";
import { dismiss, notify } from "../../../state/notices";
import type { SavedAnswer } from "../../../state/work";
import { causeOf } from "../../../text/faults/describe";
import { phrase } from "../../../text/message";
import { APP } from "../../../text/page";
import { HOMEWORK } from "../../../text/practice/homework";
import { PASTE } from "../../../text/practice/paste";
import type { Exercise } from "./state";

function fill(exercise: Exercise, filling: PastedEntries): void {
  exercise.commit(filling.filter(([place]) => exercise.isBlank(place)).map(([place, text]) => [place, { text }]));
}

function report(
  { solution: { worksheet } }: Sheet,
  exercise: Exercise,
  { filling, filled, skipped, abridged }: Printout,
): void {
  const before = filling.map(([place]): [Entry, SavedAnswer] => [
    place,
    { angles: undefined, text: "", ...exercise.answerAt(place) },
  ]);
  const pairs = filled.map(([name, id]) =>
    phrase(HOMEWORK.pair, { name, symbol: { tex: worksheet.quantity(id).symbol } }),
  );
  notify({
    key: "paste",
    phrases: [
      phrase(filled.length > 0 ? HOMEWORK.filled : HOMEWORK.noneFilled, { pairs }),
      ...(skipped.length > 0 ? [phrase(HOMEWORK.skipped, { names: skipped })] : []),
      ...(abridged.length > 0 ? [phrase(PASTE.abridged, { names: abridged })] : []),
    ],
    action: filled.length > 0 ? { label: APP.undo, run: () => exercise.commit(before) } : undefined,
  });
}

function readPrintout(sheet: Sheet, exercise: Exercise, text: string): Printout | undefined {
  const asked = new Set(exercise.steps.flatMap(({ blanks }) => blanks.map(({ id }) => id)));
  const printout = attempt(() => printoutIn(sheet.solution, text, (id) => asked.has(id)));
  if (!printout.ok) notify({ key: "paste", phrases: printout.faults.map(causeOf) });
  return printout.ok ? printout.value : undefined;
}

/** Fills each matrix of a program's printout by its name, and says what went where. */
export function pastePrintout(sheet: Sheet, exercise: Exercise, text: string): void {
  const printout = readPrintout(sheet, exercise, text);
  if (!printout) return;
  report(sheet, exercise, printout);
  fill(exercise, printout.filling);
}

/** Takes what was pasted into a blank, unless it is a single value. Says whether it did. */
export function pasteInto(sheet: Sheet, exercise: Exercise, place: Entry, text: string): boolean {
  const { worksheet } = sheet.solution;
  if (!isBlock(worksheet, place, text)) return false;
  const block = attempt(() => blockAt(worksheet, place, text));
  const named = readPrintout(sheet, exercise, text)?.filled.length ?? 0;
  if (named > 1 || (named === 1 && !block.ok)) pastePrintout(sheet, exercise, text);
  else if (block.ok) {
    dismiss("paste");
    fill(exercise, block.value);
  } else notify({ key: "paste", phrases: block.faults.map(causeOf) });
  return true;
}
