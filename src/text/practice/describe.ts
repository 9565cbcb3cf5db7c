import type { Cause, Clue, Verdict } from "../../core/marking/verdict";
import { type QuantityId, traitsOf } from "../../core/worksheet/catalogue";
import { symbolOf } from "../../core/worksheet/working";
import type { Worksheet } from "../../core/worksheet/worksheet";
import { causeOf } from "../faults/describe";
import { mathPhrase, type Message, type Params, type Phrase, phrase } from "../message";
import { QUANTITY_NAMES } from "../quantities";
import { howToCount } from "./counting";
import { MISTAKES } from "./mistakes/all";
import { CLUES, EXTENTS, REASONS, VERDICTS } from "./verdicts";

/** The wrong and the right formula are shown only if their TeX is this short together; the hint has the right one. */
export const LONGEST_CONTRAST = 420;

/** The symbols of these quantities are x and y in some methods, which a reader would take for coordinates. */
const NAMED_IN_WORDS: QuantityId[] = ["l", "x", "y"];

/** At most this many definitions are named in a sentence. */
const MOST_LISTED = 4;

export function sentences(...said: (Phrase | false | undefined)[]): Phrase {
  return said
    .filter((part) => typeof part === "object")
    .reduce((first, second) => phrase(VERDICTS.joined, { first, second }));
}

/** A quantity as a sentence names it: in words and by its symbol, as far as it has those. */
function nameOf(id: QuantityId, worksheet: Worksheet): Phrase {
  const name = QUANTITY_NAMES[id];
  const { rows, symbol: tex } = worksheet.quantity(id);
  // The page shows no symbol for the definitions as a whole, only the name of each.
  if (traitsOf(id).buildsOnItself && !name) {
    const listed = rows.slice(0, MOST_LISTED).map((row) => row.tex);
    return mathPhrase([...listed, ...(rows.length > MOST_LISTED ? ["\\ldots"] : [])].join(",\\ "));
  }
  const symbol = mathPhrase(tex);
  if (!name) return symbol;
  return NAMED_IN_WORDS.includes(id) ? phrase(name) : phrase(VERDICTS.namedQuantity, { name: phrase(name), symbol });
}

/** The core writes a decimal point, and Slovenian has a comma. */
export function localTex(tex: string): Phrase {
  return phrase(["{point}", "{comma}"], { point: { tex }, comma: { tex: tex.replace(/(\d)\.(\d)/g, "$1{,}$2") } });
}

function paramsOf({ quotes = {}, miscount = 0 }: Cause): Params {
  return {
    ...Object.fromEntries(Object.entries(quotes).map(([name, tex]) => [name, localTex(tex)])),
    direction: phrase(miscount > 0 ? VERDICTS.oneTooLarge : VERDICTS.oneTooSmall),
  };
}

/** What was done, as a statement or as a question. */
function whatWasDone(cause: Cause, isCertain: boolean): Phrase {
  const { statement, question } = MISTAKES[cause.code];
  return phrase(isCertain ? statement : question, paramsOf(cause));
}

function whatToDo(cause: Cause): Phrase {
  return phrase(MISTAKES[cause.code].advice, paramsOf(cause));
}

/** What was done, and what to do instead. */
export function describeCause(cause: Cause, isCertain: boolean): Phrase {
  return sentences(whatWasDone(cause, isCertain), whatToDo(cause));
}

function describeContrast({ contrast, quotes }: Cause): Phrase | undefined {
  if (!contrast || contrast.used.length + contrast.right.length > LONGEST_CONTRAST) return undefined;
  // The sentence before has said the same.
  if (contrast.used === quotes?.other && contrast.right === quotes.part) return undefined;
  const [used, right] = [contrast.used, contrast.right].map((tex) => localTex(`\\displaystyle ${tex}`));
  return phrase(VERDICTS.contrast, { used, right });
}

function describeLikeliest(cause: Cause, isCertain: boolean, id: QuantityId, worksheet: Worksheet): Phrase {
  const { madeIn } = cause;
  const isCount = worksheet.quantity(madeIn ?? id).role === "count";
  // A number of rows or columns has no symbol that a student knows.
  const isSizeOff = cause.miscount !== undefined && !madeIn && traitsOf(id).sizeOf !== undefined;
  const { forObservationEquations } = MISTAKES[cause.code];
  const described = sentences(
    isSizeOff ? phrase(VERDICTS.sizeOff, paramsOf(cause)) : whatWasDone(cause, isCertain),
    isCount ? phrase(howToCount(madeIn ?? id)) : whatToDo(cause),
    // Only conditions have a matrix A.
    forObservationEquations && !worksheet.has("A") && phrase(forObservationEquations),
    describeContrast(cause),
  );
  if (!madeIn) return described;
  // The task's data are no step of the exercise, and the cause itself names the datum.
  if (worksheet.quantity(madeIn).isStated) return phrase(VERDICTS.madeEarlier, { cause: described });
  return phrase(VERDICTS.madeIn, { cause: described, quantity: nameOf(madeIn, worksheet) });
}

function describeRival(rival: Cause, worksheet: Worksheet): Phrase {
  const cause = whatWasDone(rival, false);
  if (!rival.madeIn || worksheet.quantity(rival.madeIn).isStated) return phrase(VERDICTS.otherCause, { cause });
  return phrase(VERDICTS.otherCauseIn, { cause, quantity: nameOf(rival.madeIn, worksheet) });
}

function describeClue(clue: Clue, id: QuantityId, worksheet: Worksheet): Phrase {
  if (clue.code === "multiple") {
    const factor = Math.round(Math.max(clue.factor, 1 / clue.factor));
    return phrase(clue.factor > 1 ? CLUES.tooLarge : CLUES.tooSmall, { factor, extent: phrase(EXTENTS[clue.extent]) });
  }
  if ("extent" in clue) return phrase(CLUES[clue.code], { extent: phrase(EXTENTS[clue.extent]) });
  if ("ids" in clue)
    return phrase(CLUES[clue.code], { operands: clue.ids.map((operand) => nameOf(operand, worksheet)) });
  return phrase(clue.code === "countAgain" ? howToCount(id) : CLUES[clue.code]);
}

/** Only the likeliest cause, without its two formulas, for where there is room for a line or two. */
export function inBrief(verdict: Verdict): Verdict {
  if (verdict.kind !== "wrong") return verdict;
  return { ...verdict, causes: verdict.causes.slice(0, 1).map(({ contrast, ...cause }) => cause) };
}

function describeWrong(
  { causes, isCertain, clues }: Extract<Verdict, { kind: "wrong" }>,
  id: QuantityId,
  worksheet: Worksheet,
): Phrase {
  if (causes.length === 0)
    return sentences(phrase(VERDICTS.wrong), ...clues.map((clue) => describeClue(clue, id, worksheet)));
  const [likeliest, ...rivals] = causes;
  return sentences(
    // A statement about this very entry already says that it is wrong.
    (!isCertain || likeliest.madeIn !== undefined) && phrase(VERDICTS.wrong),
    describeLikeliest(likeliest, isCertain, id, worksheet),
    ...rivals.map((rival) => describeRival(rival, worksheet)),
    !isCertain && causes.some(({ madeIn }) => madeIn) && phrase(VERDICTS.narrow),
  );
}

function reasonMessage({ reason, origin }: Extract<Verdict, { kind: "follows" }>, id: QuantityId): Message {
  if (reason.code === "mistake" && reason.isInModel) return REASONS.wrongModel;
  if (reason.code === "otherOrigin") return reason.from ? REASONS.fromConstant : REASONS.fromRoundNumber;
  if (reason.code !== "scaledEquation") return REASONS[traitsOf(id).anglesOf === origin.id ? "radians" : reason.code];
  if (reason.factor === -1) return reason.isOpen ? REASONS.turnedOpen : REASONS.turned;
  return reason.isOpen ? REASONS.scaledOpen : REASONS.scaled;
}

export function describeVerdict(verdict: Verdict, id: QuantityId, worksheet: Worksheet): Phrase {
  switch (verdict.kind) {
    case "right":
      return phrase(verdict.isByRounding ? VERDICTS.rightByRounding : VERDICTS.right);
    case "follows": {
      const from = verdict.reason.code === "otherOrigin" ? verdict.reason.from : undefined;
      return phrase(reasonMessage(verdict, id), {
        origin: { tex: symbolOf(worksheet, verdict.origin) },
        from: { tex: from ?? "" },
      });
    }
    case "imprecise":
      if (verdict.digits === undefined) return phrase(VERDICTS.roundedOnTheWay);
      return sentences(
        phrase(verdict.isAngle ? VERDICTS.impreciseAngle : VERDICTS.imprecise, { digits: verdict.digits }),
        verdict.isShortFormat && phrase(VERDICTS.printMoreDigits),
      );
    case "unreadable":
      return phrase(VERDICTS.unreadable, { cause: causeOf(verdict.fault) });
    case "wrong":
      return describeWrong(verdict, id, worksheet);
  }
}
