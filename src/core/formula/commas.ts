import { functionBeforeBracket, functionNamed } from "./functions";

interface Bracket {
  /** How many commas its function needs between arguments. */
  needed: number;
  commas: number[];
  hasSemicolons: boolean;
}

/** How many characters before a bracket or a comma are looked at: enough for a function's name or a number. */
const LOOK_BACK = 24;

function separatorsNeeded(before: string): number {
  const word = /[a-z\d]+$/i.exec(before.trimEnd().slice(-LOOK_BACK))?.[0] ?? "";
  return Math.max(1, ...[...word].map((_, start) => functionBeforeBracket(word.slice(start))?.arity ?? 1)) - 1;
}

/** Whether a comma stands between two runs of digits, neither of which has a decimal mark already or ends a name. */
function mayBeDecimal(text: string, comma: number): boolean {
  const [, lead, digits] = /([\p{L}_]*|\d[.,])(\d*)$/u.exec(text.slice(Math.max(0, comma - LOOK_BACK), comma)) ?? [];
  const startsNumber = lead === "" || functionNamed(lead) !== undefined;
  return digits !== "" && startsNumber && /^,\d+(?![.,]?\d)/.test(text.slice(comma));
}

/** The text with a point for each comma that cannot be a separator. Its length stays, and so do all positions. */
export function withDecimalPoints(text: string): string {
  if (!/\d,\d/.test(text)) return text;
  const characters = text.split("");
  const replaceDecimalCommas = ({ needed, commas, hasSemicolons }: Bracket): void => {
    const decimal = commas.filter((comma) => mayBeDecimal(text, comma));
    if (needed === 0 || hasSemicolons || commas.length - decimal.length >= needed)
      for (const comma of decimal) characters[comma] = ".";
  };
  const open: Bracket[] = [{ needed: 0, commas: [], hasSemicolons: false }];
  characters.forEach((character, position) => {
    const inner = open[open.length - 1];
    if ("([{".includes(character))
      open.push({ needed: separatorsNeeded(text.slice(0, position)), commas: [], hasSemicolons: false });
    else if (character === ",") inner.commas.push(position);
    else if (character === ";") inner.hasSemicolons = true;
    else if (")]}".includes(character) && open.length > 1) replaceDecimalCommas(open.pop() as Bracket);
  });
  open.forEach(replaceDecimalCommas);
  return characters.join("");
}
