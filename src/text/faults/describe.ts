import type { Fault, FaultCode, Place } from "../../core/fault";
import { type Message, type Phrase, phrase, type Texts, verbatim } from "../message";
import { ASSIGNMENT_FAULTS } from "./assignments";
import { EXERCISE_FAULTS } from "./exercises";
import { FILE_FAULTS } from "./files";
import { FIT_FAULTS } from "./fits";
import { FORMULA_FAULTS } from "./formulas";
import { MODEL_FAULTS } from "./models";
import { NETWORK_FAULTS } from "./networks";
import { FIELD_NAMES, SECTION_NAMES } from "./places";
import { PROBLEM_FAULTS } from "./problems";
import { TABLE_FAULTS } from "./tables";
import { VALUE_FAULTS } from "./values";

const FAULTS: Record<FaultCode, Message> = {
  ...VALUE_FAULTS,
  ...FORMULA_FAULTS,
  ...PROBLEM_FAULTS,
  ...MODEL_FAULTS,
  ...FILE_FAULTS,
  ...TABLE_FAULTS,
  ...FIT_FAULTS,
  ...NETWORK_FAULTS,
  ...EXERCISE_FAULTS,
  ...ASSIGNMENT_FAULTS,
};

const PLACES = {
  row: ["row {number}", "vrstica {number}"],
  line: ["line {number}", "vrstica {number}"],
  character: ["character {number}", "znak {number}"],
  located: ["{place}: {cause}", "{place}: {cause}"],
  joined: ["{first}, {second}", "{first}, {second}"],
} satisfies Texts;

export function causeOf({ code, details }: Fault): Phrase {
  return phrase(FAULTS[code], details);
}

function placeParts({ section, index, name, field, position, line }: Place): Phrase[] {
  const named = (names: Record<string, Message>, key: string): Phrase =>
    Object.hasOwn(names, key) ? phrase(names[key]) : verbatim(key);
  return [
    line !== undefined && phrase(PLACES.line, { number: line }),
    // A table of an exercise's second method has a section such as otherMethod.equations.
    ...(section?.startsWith("otherMethod.") ? section.split(".") : [section]).map(
      (key) => key !== undefined && named(SECTION_NAMES, key),
    ),
    index !== undefined && phrase(PLACES.row, { number: index + 1 }),
    name ? verbatim(name) : undefined,
    field !== undefined && named(FIELD_NAMES, field),
    position !== undefined && phrase(PLACES.character, { number: position + 1 }),
  ].filter((part) => typeof part === "object");
}

/** The place, then the cause: the same words in the page and on the command line. */
export function describeFault(found: Fault): Phrase {
  const parts = placeParts(found.place);
  if (parts.length === 0) return causeOf(found);
  return phrase(PLACES.located, {
    place: parts.reduce((first, second) => phrase(PLACES.joined, { first, second })),
    cause: causeOf(found),
  });
}
