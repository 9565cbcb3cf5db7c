import { findLabel, findUnit } from "../../measure/units";
import { normalise } from "../../reading/read";
import { ANGULAR, type ColumnRole, isAmong, isBookSubject, isRead, sigmaRoleOf, type Subject, UNREAD } from "./roles";
import { DITTO, isNumeric } from "./shapes";
import { COMPASS_HEADERS, FACES, FILLERS, HEADERS, KINDS_BY_WORD, plainWord, POINT_WORDS, SIGMA_WORDS } from "./words";

/** What one cell of a header says about its column, before the other columns are looked at. */
export interface Heading {
  role?: ColumnRole;
  /** A unit's symbol, or `packed`. */
  unit?: string;
  face?: "first" | "second";
  /** It names east or north, and not x or y. Its role is then given in the course's axes, where y is east. */
  isCompass?: boolean;
}

/** A header is looked for in this many lines at the top of a table. */
export const HEADER_WITHIN_LINES = 30;
/** A title or a row of data may hold one known word by chance, so a header must name two roles. */
export const FEWEST_NAMED_ROLES = 2;
/** Beyond these, a line is taken for prose without looking up its words. */
const LONGEST = { headerCell: 80, headerRow: 100 };

const PACKED = /^(?:d+m+s+|packed|sexagesimal|hp)$/;
/** Names of units that are met in headers only. */
const UNIT_WORDS = new Map(
  Object.entries({
    ...{ dd: "°", decdeg: "°", minutes: "′", mins: "′", seconds: "″", secs: "″" },
    ...{ stopinje: "°", stop: "°", minute: "′", sekunde: "″", sek: "″", goni: "gon", cevlji: "ft" },
  }),
);

/** The unit that a header, or a cell in a row or column of units, names. */
export function unitWord(typed: string): string | undefined {
  const text = normalise(typed.replace(DITTO, '"')).replace(/^[[(]\s*|\s*[\])]$/g, "");
  const plain = plainWord(text);
  if (PACKED.test(plain) || /^°\s*'\s*"$/.test(text)) return "packed";
  return findUnit(text)?.symbol ?? UNIT_WORDS.get(plain);
}

/** The words of a header as plain words. They are separated by spaces, by punctuation, or as in camelCase. */
export function headerWordsOf(text: string): string[] {
  return text
    .replace(/(?<=\p{Ll}{2})(?=\p{Lu})/gu, " ")
    .split(/[\s_./-]+/)
    .map(plainWord)
    .filter(Boolean);
}

/** Every way to cut the words, once they are joined, into two parts, in both orders. */
export function twoPartsOf(words: string[]): [string, string][] {
  const joined = words.join("");
  return [...joined.slice(1)].flatMap((_, i): [string, string][] => {
    const [start, end] = [joined.slice(0, i + 1), joined.slice(i + 1)];
    return [
      [start, end],
      [end, start],
    ];
  });
}

/** “σ Hz”, “sigma_dist”, “natančnost smeri”: a word for σ with the kind of observation that it is of. */
function sigmaOfOneKind(words: string[]): Heading | undefined {
  const [, afterSigma] = /^(?:σ|sigma|stdev|std)(.+)$/.exec(words.join("")) ?? [];
  const otherWords = words.filter((word, i) => !SIGMA_WORDS.has(word) && word !== "dev" && !(i === 0 && word === "s"));
  if (!afterSigma && otherWords.length === words.length) return undefined;
  // In Slovenian the kind is in the genitive.
  const word = (afterSigma ?? otherWords.join(""))
    .replace(/^(smer|kot)[ieao]v?$/, "$1")
    .replace(/^dolzin[ieao]v?$/, "dolzina");
  const kind = word === "s" ? "slope" : KINDS_BY_WORD.get(word);
  return isAmong([...ANGULAR, "height", "distance", "slope"], kind) ? { role: sigmaRoleOf(kind) } : undefined;
}

/** “Face left”, “Hz II”: a column of angles in one face. */
function angleInOneFace(words: string[]): Heading | undefined {
  const joined = words.join("");
  if (joined.length > 1 && FACES.has(joined)) return { role: "direction", face: FACES.get(joined) };
  for (const [kind, face] of twoPartsOf(words)) {
    const role = HEADERS.networkObservations.get(kind);
    // Within one word, only a number can be the face.
    const mayBeFace = words.length > 1 || /^(\d|i+)$/.test(face);
    if (isAmong(ANGULAR, role) && FACES.has(face) && mayBeFace) return { role, face: FACES.get(face) };
  }
  return undefined;
}

/** “dh forward”, “dh2”: one of the two runs of a levelling line. */
function runOfLine(words: string[]): Heading | undefined {
  for (const [kind, run] of twoPartsOf(words)) {
    if (HEADERS.networkObservations.get(kind) !== "height") continue;
    if (/^(forward|fwd|naprej|1)$/.test(run)) return { role: "height" };
    if (/^(back|backward|return|nazaj|2)$/.test(run)) return { role: "returned" };
  }
  return undefined;
}

/** “BS point”, “foresight_station”: the name of the point that a backsight or foresight is taken to. */
function pointOfSight(words: string[]): Heading | undefined {
  for (const [sight, point] of twoPartsOf(words)) {
    const role = POINT_WORDS.has(point) ? HEADERS.networkObservations.get(sight) : undefined;
    if (role === "backsight" || role === "foresight") return { role: role === "backsight" ? "back" : "to" };
  }
  return undefined;
}

/** “BS dist”, “razdalja spredaj”: the length of a backsight or foresight. */
function lengthOfSight(words: string[]): Heading | undefined {
  for (const parts of twoPartsOf(words)) {
    const [sight, length] = parts.map((part) => HEADERS.networkObservations.get(part));
    if (isAmong(["backsight", "foresight"], sight) && isAmong(["length", "distance"], length))
      return { role: sight === "backsight" ? "backLength" : "foreLength" };
  }
  return undefined;
}

function lookUp(word: string, subject: Subject): Heading | undefined {
  const compass = COMPASS_HEADERS[subject]?.get(word);
  if (compass) return { role: compass, isCompass: true };
  return HEADERS[subject].has(word) ? { role: HEADERS[subject].get(word) } : undefined;
}

/** “X (Easting)”: the compass direction counts, and not the letter. */
function letterWithCompassWord(words: string[], subject: Subject): Heading | undefined {
  if (words.length !== 2 || !words.some((word) => word === "x" || word === "y")) return undefined;
  return words.map((word) => lookUp(word, subject)).find((heading) => heading?.isCompass);
}

/** What a header without its unit means. It is looked up whole, then without its filler words, then as a compound. */
function meaningOf(text: string, subject: Subject): Heading | undefined {
  const words = headerWordsOf(text);
  const essential = words.filter((word) => !FILLERS.has(word));
  const isOfBook = subject === "networkObservations";
  return (
    lookUp(words.join(""), subject) ??
    (isOfBook ? pointOfSight(words) : undefined) ??
    lookUp(essential.length > 0 ? essential.join("") : words[0], subject) ??
    letterWithCompassWord(essential, subject) ??
    (isOfBook
      ? (sigmaOfOneKind(essential) ?? angleInOneFace(essential) ?? runOfLine(essential) ?? lengthOfSight(essential))
      : undefined)
  );
}

/** A header such as “dh [mm]” or “X (Easting)”, whose brackets hold a unit or more words. */
function headingWithBrackets(outside: string, inside: string, subject: Subject): Heading {
  const unit = unitWord(inside) ?? (isBookSubject(subject) ? undefined : findLabel(inside)?.symbol);
  const before = meaningOf(outside, subject);
  if (unit || /^[-−+/\s]*$/.test(inside)) return { ...before, unit };
  // Brackets that are not understood may hold a unit, so they leave a column of numbers unknown.
  const needsNoUnit = isAmong([...UNREAD, "name", "from", "to", "fixed", "setUp"], before?.role);
  return meaningOf(`${outside} ${inside}`, subject) ?? (before && needsNoUnit ? before : {});
}

export function headingOf(text: string, subject: Subject): Heading {
  if (text.length > LONGEST.headerCell) return {};
  if (text === "#") return { role: "index" };
  // American level books head the backsight “+S” and the foresight “−S”.
  if (subject === "networkObservations" && /^[-−+] ?s(?:ight)?$/i.test(text))
    return { role: text.startsWith("+") ? "backsight" : "foresight" };
  const [, outside, inside] = /^(.*?)\s*[[(]([^\])]*)[\])]$/.exec(text) ?? [];
  if (inside !== undefined) return headingWithBrackets(outside, inside, subject);
  // The last word may be a unit: “dh in mm”, “HD_m”, “Hz°”.
  const [, name, lastWord] = /^(.+?)(?:\s+(?:in|v)\s+|\s*[\s/_,]\s*|(?=[°′″'"]$))([^\s/_,]+)$/.exec(text) ?? [];
  const unit = lastWord && unitWord(lastWord);
  const beforeUnit = unit ? meaningOf(name, subject) : undefined;
  if (beforeUnit) return { ...beforeUnit, unit };
  return meaningOf(text, subject) ?? { unit: unitWord(text) };
}

/** How many different roles these cells name, if they are a header. A row with a number in it is not one. */
export function countNamedRoles(cells: string[], subject: Subject): number {
  if (cells.length > LONGEST.headerRow || cells.some((cell) => /^[-+−]?\d/.test(cell) && isNumeric(cell))) return 0;
  const roles = cells.map((cell) => headingOf(cell, subject).role);
  return new Set(roles.filter((role) => role && isRead(role))).size;
}
