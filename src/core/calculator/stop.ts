/** Why a line has no result. `text/practice/calculator-messages.ts` has the sentence for each code. */
export type StopCode =
  | "unexpected"
  | "unfinished"
  | "unclosed"
  | "missingOperator"
  | "decimalComma"
  | "badAngle"
  | "unknownName"
  | "failedName"
  | "needsBrackets"
  | "needsIndex"
  | "switchedOff"
  | "lacks"
  | "argumentCount"
  | "sizes"
  | "productSizes"
  | "unevenParts"
  | "notSquare"
  | "notSingle"
  | "notVector"
  | "notWhole"
  | "matrixPower"
  | "singular"
  | "badIndex"
  | "notReal"
  | "notFinite"
  | "empty"
  | "tooLarge"
  | "tooMuchKept"
  | "tooLong"
  | "tooSlow"
  | "cannotCompute";

/** How a line was read, where it could have been meant otherwise. */
export type ReadingCode = "commaSeparates" | "entryNotVector" | "nameNotUnit";

export interface LineMessage {
  code: StopCode | ReadingCode;
  details: Record<string, string | number>;
}

export class LineStop extends Error {
  readonly said: LineMessage;

  constructor(said: LineMessage) {
    super(said.code);
    this.said = said;
  }
}

export function stop(code: StopCode, details: LineMessage["details"] = {}): never {
  throw new LineStop({ code, details });
}

export const CALCULATOR_LIMITS = {
  /** Of one matrix: 100 × 100, which is more than any sheet has blanks for. */
  entries: 10_000,
  /** Of all the variables together, which is some tens of megabytes. */
  keptEntries: 300_000,
  lineLength: 2000,
  /** Brackets within brackets. Each level holds a matrix while the next is computed. */
  depth: 40,
  lines: 300,
};
