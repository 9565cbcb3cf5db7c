import { ARC_SECOND, DEGREE } from "../../core/measure/angle";
import { type Dimension, isAngle } from "../../core/measure/dimension";
import { type Notation, printAngle, printShort, withUnit } from "../../core/measure/print";
import { baseUnit, unitNamed } from "../../core/measure/units";
import type { Conflict, Flaw, FormulaVerdict, Shortfall } from "../../core/modelling/verdict";
import { causeOf } from "../faults/describe";
import { type Phrase, phrase } from "../message";
import { describeCause, sentences } from "./describe";
import { FLAWS, SHORTFALLS } from "./modelling";
import { REASONS, VERDICTS } from "./verdicts";

const GAP_DIGITS = 3;

function gapTex(gap: number, dimension: Dimension | undefined, notation: Notation): string {
  const size = Math.abs(gap);
  if (!isAngle(dimension)) return withUnit(printShort(size, GAP_DIGITS, notation), baseUnit(dimension)).tex;
  if (size >= DEGREE || notation.angles === "gon") return printAngle(size, 0, notation).tex;
  return withUnit(printShort(size / ARC_SECOND, GAP_DIGITS, notation), unitNamed("″")).tex;
}

function describeFlaw(flaw: Flaw, notation: Notation): Phrase {
  switch (flaw.code) {
    case "doesNotHold":
      return sentences(
        phrase(FLAWS.doesNotHold, { gap: { tex: gapTex(flaw.gap, flaw.dimension, notation) } }),
        flaw.cause && describeCause(flaw.cause, false),
      );
    case "otherValues":
      return flaw.cause ? describeCause(flaw.cause, true) : phrase(FLAWS.otherValues);
    case "dependent":
      return phrase(FLAWS.dependent, { count: flaw.rows.length, rows: flaw.rows.map((row) => row + 1) });
    case "undetermined":
      return phrase(FLAWS.undetermined, { names: flaw.names.map((tex) => ({ tex })) });
    case "nameTaken":
    case "nameRepeated":
      return phrase(FLAWS[flaw.code], { name: { tex: flaw.name } });
    case "refused":
      return causeOf(flaw.fault);
    default:
      return phrase(FLAWS[flaw.code]);
  }
}

export function describeFormulaVerdict(verdict: FormulaVerdict, notation: Notation): Phrase {
  if (verdict.kind === "right") return phrase(VERDICTS.right);
  if (verdict.kind === "follows") return phrase(verdict.isOfWrongModel ? REASONS.wrongModel : FLAWS.follows);
  if (verdict.kind === "unreadable") return phrase(VERDICTS.unreadable, { cause: causeOf(verdict.fault) });
  return sentences(phrase(VERDICTS.wrong), describeFlaw(verdict.flaw, notation));
}

function describeConflict({ rows, checkFirst, cause }: Conflict): Phrase {
  const numbers = checkFirst.map((row) => row + 1);
  return sentences(
    phrase(SHORTFALLS.conflict, { rows: rows.map((row) => row + 1) }),
    numbers.length > 0 ? phrase(SHORTFALLS.checkFirst, { count: numbers.length, rows: numbers }) : undefined,
    cause && describeCause(cause, false),
  );
}

export function describeShortfall(shortfall: Shortfall): Phrase {
  if (shortfall.code === "conflict") return describeConflict(shortfall);
  if (shortfall.code === "missingObservations")
    return phrase(SHORTFALLS.missingObservations, { names: shortfall.names.map((tex) => ({ tex })) });
  return phrase(SHORTFALLS[shortfall.code], "count" in shortfall ? { count: shortfall.count } : {});
}
