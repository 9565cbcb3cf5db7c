import { distance } from "fastest-levenshtein";
import { groupBy } from "../lists";
import { lazy, remember } from "../remember";
import { nameParts } from "./names";

/** The names that a formula may use. */
export interface Vocabulary {
  /** The declared name that a word stands for: itself, or the only one that is typeset the same. */
  find(word: string): string | undefined;
  isObservation(name: string): boolean;
  /** The declared name that a word is probably a misspelling of. */
  nearest(word: string): string | undefined;
}

const HAT = "\u0302";

/** The same for `beta_1`, `β1` and `β₁`. */
function spellingOf(name: string): string {
  const { base, subscript } = nameParts(name);
  return subscript ? `${base}_${subscript}` : base;
}

/** The letters before the subscript as they are keyed in, so that `alfa` can be near `alpha`. */
function lettersOf(name: string): string {
  return (/^\p{L}*/u.exec(name)?.[0] ?? "").toLowerCase();
}

function isMisspellingOf(word: string, name: string): boolean {
  const [typed, meant] = [lettersOf(word), lettersOf(name)];
  // Names of one or two letters all differ by a letter or two, and a different subscript means a different quantity.
  if (Math.min(typed.length, meant.length) < 3 || nameParts(word).subscript !== nameParts(name).subscript) return false;
  return distance(typed, meant) <= (Math.max(typed.length, meant.length) >= 5 ? 2 : 1);
}

const vocabularies = remember(20, (key): Vocabulary => {
  const [names, observations] = (JSON.parse(key) as string[][]).map((list) => new Set(list));
  const bySpelling = lazy(() => groupBy([...names], spellingOf));
  const spelt = (spelling: string): string | undefined => {
    const alike = bySpelling().get(spelling);
    return alike?.length === 1 ? alike[0] : undefined;
  };
  return {
    find: (word) => {
      if (names.has(word)) return word;
      if (word === "pi") return word;
      const spelling = spellingOf(word);
      // l̂ is the adjusted l, which is what l means in an equation or a result.
      return spelt(spelling) ?? (spelling === "π" && !names.has("pi") ? "pi" : spelt(spelling.replace(HAT, "")));
    },
    isObservation: (name) => observations.has(name),
    nearest: (word) => {
      const loose = (name: string): string => spellingOf(name).toLowerCase().replace(/[_,]/g, "");
      return (
        [...names].find((name) => loose(name) === loose(word)) ?? [...names].find((name) => isMisspellingOf(word, name))
      );
    },
  };
});

/** `observations` are those of the names that may have a residual beside them, as in `l + v = …`. */
export function vocabularyOf(names: Iterable<string>, observations: Iterable<string> = []): Vocabulary {
  return vocabularies(JSON.stringify([[...names], [...observations]]));
}
