import type { Cause, Clue, Verdict } from "../../core/marking/verdict";
import { type QuantityId, traitsOf } from "../../core/worksheet/catalogue";
import { symbolOf } from "../../core/worksheet/working";
import type { Worksheet } from "../../core/worksheet/worksheet";
import { causeOf } from "../faults/describe";
import { type Message, type Phrase, phrase } from "../message";
import { FAMILIAR_MISTAKES } from "./familiar-mistakes";
import { GENERATED_MISTAKES } from "./generated-mistakes";
import { CLUES, EXTENTS, REASONS, VERDICTS } from "./verdicts";

const MISTAKES = { ...FAMILIAR_MISTAKES, ...GENERATED_MISTAKES };

/** A longer formula is not taken in at a glance; the hint shows the right one. */
const LONGEST_CONTRAST = 420;

export function sentences(...said: (Phrase | false | undefined)[]): Phrase {
  return said
    .filter((part) => typeof part === "object")
    .reduce((first, second) => phrase(VERDICTS.joined, { first, second }));
}

export function describeCause({ code, quotes = {} }: Cause): Phrase {
  return phrase(MISTAKES[code], Object.fromEntries(Object.entries(quotes).map(([name, tex]) => [name, { tex }])));
}

function located(cause: Cause, worksheet: Worksheet): Phrase {
  const { madeIn } = cause;
  // The definitions have no symbol that a reader has seen, and the task's data are named by the cause itself.
  if (!madeIn || traitsOf(madeIn).buildsOnItself || worksheet.quantity(madeIn).isStated) return describeCause(cause);
  return phrase(VERDICTS.madeIn, { cause: describeCause(cause), quantity: { tex: worksheet.quantity(madeIn).symbol } });
}

function describeClue(clue: Clue, worksheet: Worksheet): Phrase {
  if (clue.code === "multiple") {
    const factor = Math.round(Math.max(clue.factor, 1 / clue.factor));
    return phrase(clue.factor > 1 ? CLUES.tooLarge : CLUES.tooSmall, { factor, extent: phrase(EXTENTS[clue.extent]) });
  }
  if ("extent" in clue) return phrase(CLUES[clue.code], { extent: phrase(EXTENTS[clue.extent]) });
  if ("ids" in clue)
    return phrase(CLUES[clue.code], { operands: clue.ids.map((id) => ({ tex: worksheet.quantity(id).symbol })) });
  return phrase(CLUES[clue.code]);
}

function inFullSize(tex: string): { tex: string } {
  return { tex: `\\displaystyle ${tex}` };
}

/** Without the two formulas, for where there is room for a line or two. */
export function inBrief(verdict: Verdict): Verdict {
  if (verdict.kind !== "wrong") return verdict;
  return { ...verdict, causes: verdict.causes.map(({ contrast, ...cause }) => cause) };
}

function describeWrong(
  { causes, isCertain, clues }: Extract<Verdict, { kind: "wrong" }>,
  worksheet: Worksheet,
): Phrase {
  if (causes.length === 0)
    return sentences(phrase(VERDICTS.wrong), ...clues.map((clue) => describeClue(clue, worksheet)));
  const [best, ...others] = causes.map((cause) => located(cause, worksheet));
  const { contrast, madeIn } = causes[0];
  const isShown =
    (isCertain || others.length === 0) && contrast && contrast.used.length + contrast.right.length <= LONGEST_CONTRAST;
  const anyOf = (joint: Message, all: Phrase[]): Phrase =>
    all.reduce((first, second) => phrase(joint, { first, second }));
  return sentences(
    phrase(VERDICTS.wrong),
    isCertain
      ? phrase(VERDICTS.comesOut, { causes: best })
      : phrase(VERDICTS.couldItBe, { causes: anyOf(VERDICTS.orThat, [best, ...others]) }),
    isShown && phrase(VERDICTS.contrast, { used: inFullSize(contrast.used), right: inFullSize(contrast.right) }),
    isCertain && others.length > 0 && phrase(VERDICTS.likewise, { causes: anyOf(VERDICTS.orWhen, others) }),
    !isCertain && madeIn && phrase(VERDICTS.narrow),
  );
}

function reasonMessage({ reason, origin }: Extract<Verdict, { kind: "follows" }>, id: QuantityId): Message {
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
      return describeWrong(verdict, worksheet);
  }
}
