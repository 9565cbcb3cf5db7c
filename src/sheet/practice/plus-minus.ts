/** Answers typed with their standard deviation, as in 41.15 ± 0.37. The part after the ± is marked in its own blank. */
import { attempt } from "../../core/fault";
import { type MeasuredTexts, splitMeasured } from "../../core/reading/measured";
import { digitsOf } from "../../core/worksheet/digits";
import { type Entry, entry } from "../../core/worksheet/quantity";
import type { Worksheet } from "../../core/worksheet/worksheet";

/** The two parts of an answer, if it has a ±. */
export function partsOf(worksheet: Worksheet, place: Entry, text: string): Required<MeasuredTexts> | undefined {
  const split = attempt(() => splitMeasured(text, digitsOf(worksheet, place).unit));
  return split.ok && split.value.sigma ? { value: split.value.value, sigma: split.value.sigma } : undefined;
}

/** The standard deviation in an answer, and the entry that it belongs to. */
export function deviationIn(worksheet: Worksheet, place: Entry, text: string): [Entry, string] | undefined {
  const { deviations } = worksheet.quantity(place.id);
  const sigma = deviations && partsOf(worksheet, place, text)?.sigma;
  if (!deviations || !sigma) return undefined;
  // After an angle in degrees, a σ without a unit could mean degrees, seconds or radians.
  const isAmbiguous = digitsOf(worksheet, place).isSexagesimal && /\d$/.test(sigma);
  return isAmbiguous ? undefined : [entry(deviations, place.row), sigma];
}

/**
 * What else changes when `text` has been typed at `place`, so that a ± and its standard deviation's blank never disagree.
 * A ± replaces what that blank holds, and typing into that blank removes an older ± from the value.
 */
export function changesWith(
  worksheet: Worksheet,
  place: Entry,
  text: string,
  textAt: (place: Entry) => string,
): [Entry, string][] {
  const deviation = deviationIn(worksheet, place, text);
  if (deviation) return [deviation];
  return worksheet.quantities
    .filter(({ deviations }) => deviations === place.id)
    .map(({ id }) => entry(id, place.row))
    .flatMap((valuePlace): [Entry, string][] => {
      const parts = textAt(valuePlace) ? partsOf(worksheet, valuePlace, textAt(valuePlace)) : undefined;
      return parts && parts.sigma !== text.trim() ? [[valuePlace, parts.value]] : [];
    });
}
