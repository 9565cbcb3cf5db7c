import { refuse } from "../fault";
import { LIMITS } from "../limits";
import { isFunctionName } from "./expression";
import { functionBeforeBracket, functionNamed, HYPERBOLIC, isProgramFunction } from "./functions";
import type { Vocabulary } from "./vocabulary";

/** One part of a run of letters such as `2ab` or `bcosα`. */
export interface WordPart {
  kind: "name" | "function" | "digits";
  text: string;
  /** The declared name that the text stands for. */
  name?: string;
}

/** What follows a word, which tells whether it can end in a function. */
export type FollowedBy = "bracket" | "operand" | "nothing";

/** Subscripts, accents and primes belong to the letter before them, so a word is never split in front of one. */
const ATTACHED = /[\p{M}\d_₀-₉ₐ-ₜᵢ-ᵥⱼ'′″’]/u;

function partsStartingAt(word: string, start: number, isAfterFunction: boolean, vocabulary: Vocabulary): WordPart[] {
  const digits = /^\d+/.exec(word.slice(start))?.[0];
  if (digits) return isAfterFunction ? [{ kind: "digits", text: digits }] : [];
  if (ATTACHED.test(word[start])) return [];
  const parts: WordPart[] = [];
  for (let end = start + 1; end <= word.length; end++) {
    const text = word.slice(start, end);
    const isCut = end === word.length || (!ATTACHED.test(word[end]) && word[end - 1] !== "_");
    const name = isCut ? vocabulary.find(text) : undefined;
    if (name !== undefined) parts.push({ kind: "name", text, name });
    else if (functionNamed(text)) parts.push({ kind: "function", text });
  }
  return parts;
}

/** The question needs only two splits. More are kept because `withoutSpeltFunctions` drops some afterwards. */
const MOST_SPLITS = 12;
/** The functions whose first letter may as well be a factor: acos α, ctan α. */
const MAY_START_WITH_FACTOR = /^(?:a(?:sin|cos|tan|cot)|ctan)$/i;

function splitsOf(word: string, followedBy: FollowedBy, vocabulary: Vocabulary): WordPart[][] {
  const known = new Map<string, WordPart[][]>();
  const from = (start: number, isAfterFunction: boolean): WordPart[][] => {
    if (start === word.length) return isAfterFunction && followedBy === "nothing" ? [] : [[]];
    const key = `${start} ${isAfterFunction}`;
    const splits =
      known.get(key) ??
      partsStartingAt(word, start, isAfterFunction, vocabulary)
        .flatMap((part) => from(start + part.text.length, part.kind === "function").map((rest) => [part, ...rest]))
        .slice(0, MOST_SPLITS);
    known.set(key, splits);
    return splits;
  };
  return from(0, false);
}

/** Where a split's functions stand in the word, each as its start and its end. */
function functionSpans(parts: WordPart[]): [number, number][] {
  let end = 0;
  return parts.flatMap(({ kind, text }): [number, number][] => {
    end += text.length;
    return kind === "function" ? [[end - text.length, end]] : [];
  });
}

/** Drops the splits that read a common function as a product of names: s·i·n·α for sinα. Short ones such as lg may be products. */
function withoutSpeltFunctions(word: string, splits: WordPart[][]): WordPart[][] {
  const spans = splits
    .flatMap(functionSpans)
    .filter(([start, end]) => /^(?:arc.*|sin|cos|tan|cot|sqrt|log|exp|tg)$/i.test(word.slice(start, end)));
  const kept = splits.filter((parts) =>
    spans.every(([start, end]) => functionSpans(parts).some(([from, to]) => from <= start && to >= end)),
  );
  return kept.length > 0 && splits.length < MOST_SPLITS ? kept : splits;
}

/** A split written so that it has one reading only. */
function spelledOut(parts: WordPart[]): string {
  const texts = parts.map(({ kind, text }, i) => {
    const before = i === 0 ? "" : parts[i - 1].kind === "name" ? "·" : " ";
    // acos would be asked about again, so it is offered as arccos.
    return before + (kind === "function" ? text.replace(/^a(?=sin|cos|tan|cot)/i, "arc") : text);
  });
  return texts.join("");
}

/** Inside a longer word, three letters such as "max" are more likely a product than a function. */
const SHORTEST_ENDING = 4;

/** Reads sind( or dsind( with the program's function in one piece. One that is not offered is left as an undeclared name. */
function endingInProgramFunction(word: string, vocabulary: Vocabulary): WordPart[] | undefined {
  for (let start = 0; start === 0 || start <= word.length - SHORTEST_ENDING; start++) {
    const text = word.slice(start);
    if (!isProgramFunction(text) || vocabulary.find(text) !== undefined) continue;
    const [before, ...others] = splitsOf(word.slice(0, start), "operand", vocabulary);
    if (!before || others.length > 0) continue;
    return functionBeforeBracket(text) ? [...before, { kind: "function", text }] : [{ kind: "name", text: word }];
  }
  return undefined;
}

/**
 * What a run of letters means: a declared name, else a function, else the only product of names and functions that spells
 * it. A word that is none of these is left as a name without `name`, for the caller to refuse.
 */
export function readWord(
  word: string,
  followedBy: FollowedBy,
  position: number,
  vocabulary: Vocabulary | undefined,
): WordPart[] {
  const whole: WordPart[] = [{ kind: "function", text: word }];
  if (followedBy === "bracket" && isFunctionName(word)) return whole;
  const isFunction = followedBy !== "nothing" && functionNamed(word) !== undefined;
  if (!vocabulary)
    return isFunction || (followedBy === "bracket" && functionBeforeBracket(word))
      ? whole
      : [{ kind: "name", text: word, name: word === "π" ? "pi" : word }];
  const name = vocabulary.find(word);
  if (name !== undefined || word.length > LIMITS.nameLength || HYPERBOLIC.test(word))
    return [{ kind: "name", text: word, name }];
  const fromProgram = followedBy === "bracket" && !isFunction ? endingInProgramFunction(word, vocabulary) : undefined;
  if (fromProgram) return fromProgram;
  if (isFunction && !MAY_START_WITH_FACTOR.test(word)) return whole;
  const splits = withoutSpeltFunctions(word, splitsOf(word, followedBy, vocabulary));
  if (splits.length > 1)
    refuse("ambiguous", { text: word, first: spelledOut(splits[0]), second: spelledOut(splits[1]) }, { position });
  const isPi = /^P[iI]$/.test(word) && vocabulary.nearest(word) === undefined;
  return splits[0] ?? (functionNamed(word) ? whole : [{ kind: "name", text: word, name: isPi ? "pi" : undefined }]);
}
