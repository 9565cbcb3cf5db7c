import { attempt } from "../../core/fault";
import { readAnswer, type TypedAnswer } from "../../core/marking/answer";
import { isAngle } from "../../core/measure/dimension";
import { type Notation, printAngle } from "../../core/measure/print";
import { digitsOf } from "../../core/worksheet/digits";
import type { Entry } from "../../core/worksheet/quantity";
import type { Worksheet } from "../../core/worksheet/worksheet";
import { type Phrase, phrase } from "../../text/message";
import { PRACTICE } from "../../text/practice/practice";

const BARE_NUMBER = /^[-−+]?\s*\d*[.,]?\d+$/;
/** In radians or gon a bare number is the usual way to answer. From this size on it was more likely meant as seconds or cc. */
const LEAST_SUSPECT = 0.01;

/**
 * How a number without a unit was read, in a blank for a small angle such as a residual. It depends only on what was
 * typed, so it gives no answer away.
 */
export function bareAngleNote(
  worksheet: Worksheet,
  place: Entry,
  answer: TypedAnswer,
  notation: Notation,
): Phrase | undefined {
  const text = answer.text.trim();
  if (worksheet.quantity(place.id).role !== "small" || !BARE_NUMBER.test(text)) return undefined;
  const { unit, isSexagesimal } = digitsOf(worksheet, place);
  const read = attempt(() => readAnswer(worksheet, place, answer).value);
  if (!isAngle(unit.dimension) || !read.ok || read.value === 0) return undefined;
  const angles = answer.angles ?? "degrees";
  const isInDegrees = isSexagesimal && angles === "degrees";
  if (!isInDegrees && Number(text.replace(",", ".").replace(/[^\d.]/g, "")) < LEAST_SUSPECT) return undefined;
  const note = isInDegrees ? PRACTICE.readAsDegrees : isSexagesimal ? PRACTICE.readAsGon : PRACTICE.readAsRadians;
  return phrase(note, { text, angle: printAngle(read.value, 0, { ...notation, angles }).text });
}
