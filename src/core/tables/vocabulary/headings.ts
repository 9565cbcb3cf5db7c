import { findLabel, findUnit } from "../../measure/units";
import { normalise } from "../../reading/read";
import { ANGULAR, type ColumnRole, isAmong, isBookSubject, type Subject, UNREAD } from "./roles";
import { DITTO, isNumeric } from "./shapes";
import { COMPASS_HEADERS, FACES, FILLERS, HEADERS, KINDS_BY_WORD, plainWord, SIGMA } from "./words";

/** What a header says of its column. */
export interface Heading {
  role?: ColumnRole;
  /** A unit's symbol, or `packed`. */
  unit?: string;
  face?: "first" | "second";
  /** It names east or north, so its role holds in the course's axes whatever x and y mean. */
  isCompass?: boolean;
}

const PACKED = /^(?:d+m+s+|packed|sexagesimal|hp)$/;
const SLOVENIAN_UNITS: Record<string, string> = {
  stopinje: "°",
  stop: "°",
  minute: "′",
  sekunde: "″",
  sek: "″",
  goni: "gon",
};
const LONG_UNITS: Record<string, string> = { dd: "°", decdeg: "°", minutes: "′", seconds: "″", secs: "″", mins: "′" };
const UNIT_WORDS = new Map(Object.entries({ ...SLOVENIAN_UNITS, ...LONG_UNITS }));
const SIGMA_WORDS = new Set(SIGMA.split(" "));

/** The unit that a header, or a cell in a row or column of units, names. */
export function unitWord(typed: string): string | undefined {
  const text = normalise(typed.replace(DITTO, '"')).replace(/^[[(]\s*|\s*[\])]$/g, "");
  const plain = plainWord(text);
  if (PACKED.test(plain) || /^°\s*'\s*"$/.test(text)) return "packed";
  return findUnit(text)?.symbol ?? UNIT_WORDS.get(plain);
}

function sigmaOfKind(words: string[]): ColumnRole | undefined {
  const [, sign, rest] = /^(σ|sigma|stdev|std)(.+)$/.exec(words.join("")) ?? [];
  const others = sign
    ? [rest]
    : words.filter((word, i) => !SIGMA_WORDS.has(word) && !(i === 0 && word === "s") && word !== "dev");
  if (!sign && others.length === words.length) return undefined;
  const kind =
    others.join("") === "s"
      ? "slope"
      : KINDS_BY_WORD.get(
          others
            .join("")
            .replace(/^(smer|kot|dolzin)[ieao]v?$/, (_, stem: string) => (stem === "dolzin" ? "dolzina" : stem)),
        );
  if (kind === "zenith" || kind === "height") return `${kind}Sigma`;
  return isAmong(ANGULAR, kind) ? "angleSigma" : kind === "distance" || kind === "slope" ? "lengthSigma" : undefined;
}

/** Headers of several words that only a field book has: a σ of one kind, a face, a sight's length. */
function compound(words: string[]): Heading | undefined {
  const sigma = sigmaOfKind(words);
  if (sigma) return { role: sigma };
  const known = HEADERS.networkObservations;
  const whole = words.join("");
  if (whole.length > 1 && FACES.has(whole)) return { role: "direction", face: FACES.get(whole) };
  for (let cut = 1; cut < whole.length; cut++) {
    const halves = [whole.slice(0, cut), whole.slice(cut)];
    for (const [one, other] of [halves, halves.toReversed()]) {
      const role = known.get(one);
      if (isAmong(ANGULAR, role) && FACES.has(other) && (words.length > 1 || /^(\d|i+)$/.test(other)))
        return { role, face: FACES.get(other) };
      if (role === "height" && /^(forward|fwd|naprej|1)$/.test(other)) return { role };
      if (role === "height" && /^(back|backward|return|nazaj|2)$/.test(other)) return { role: "returned" };
      if ((role === "backsight" || role === "foresight") && isAmong(["length", "distance"], known.get(other)))
        return { role: role === "backsight" ? "backLength" : "foreLength" };
    }
  }
  return undefined;
}

function meaningOf(text: string, subject: Subject): Heading | undefined {
  const words = text
    .replace(/(?<=\p{Ll}{2})(?=\p{Lu})/gu, " ")
    .split(/[\s_./-]+/)
    .map(plainWord)
    .filter(Boolean);
  const essential = words.filter((word) => !FILLERS.has(word));
  for (const word of [words.join(""), essential.join("")]) {
    const compass = COMPASS_HEADERS[subject]?.get(word);
    if (compass) return { role: compass, isCompass: true };
    if (HEADERS[subject].has(word)) return { role: HEADERS[subject].get(word) };
  }
  if (essential.length === 0 && HEADERS[subject].has(words[0])) return { role: HEADERS[subject].get(words[0]) };
  // As in “X east”.
  const compass = essential.length === 2 && essential.some((word) => word === "x" || word === "y");
  const named = compass && essential.map((word) => COMPASS_HEADERS[subject]?.get(word)).find(Boolean);
  if (named) return { role: named, isCompass: true };
  return subject === "networkObservations" ? compound(essential) : undefined;
}

export function headingOf(text: string, subject: Subject): Heading {
  if (text.length > 80) return {};
  if (text === "#") return { role: "index" };
  const [, outside, inside] = /^(.*?)\s*[[(]([^\])]*)[\])]$/.exec(text) ?? [];
  if (inside !== undefined) {
    const unit = unitWord(inside) ?? (isBookSubject(subject) ? undefined : findLabel(inside)?.symbol);
    if (unit || /^[-/\s]*$/.test(inside)) return { ...meaningOf(outside, subject), unit };
    const [whole, before] = [meaningOf(`${outside} ${inside}`, subject), meaningOf(outside, subject)];
    // Brackets that are not understood may hold a unit, so they leave a column of numbers unknown.
    return whole ?? (isAmong([...UNREAD, "name", "from", "to", "fixed"], before?.role) ? before : {});
  }
  const whole = meaningOf(text, subject);
  const [, name, suffix] = /^(.+?)(?:\s+(?:in|v)\s+|\s*[\s/_,]\s*|(?=[°′″'"]$))([^\s/_,]+)$/.exec(text) ?? [];
  const unit = suffix && unitWord(suffix);
  const named = unit ? meaningOf(name, subject) : undefined;
  if (named) return { ...named, unit };
  return whole ?? { unit: unitWord(text) };
}

/** How many different things a row's cells name, if it is a header. */
export function headerScore(cells: string[], subject: Subject): number {
  // A row of data can hold a word or two that is also a header, but it holds numbers too.
  if (cells.length > 100 || cells.some((cell) => /^[-+−]?\d/.test(cell) && isNumeric(cell))) return 0;
  const roles = cells.map((cell) => headingOf(cell, subject).role);
  return new Set(roles.filter((role) => role && !isAmong(UNREAD, role))).size;
}
