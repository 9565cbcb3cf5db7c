import type { Fault, FaultCode } from "../fault";

const MISREADINGS: FaultCode[] = [
  "angleConvertedTwice",
  "lengthConvertedTwice",
  "bareCircle",
  "bareAngle",
  "fractionExponent",
  "nameOrUnit",
  "angleOrProduct",
  "chainage",
  "powerOfSigmaOnly",
  "lostSquare",
  "excelAtan2",
  "excelLog",
  "unitMisfit",
  "unitDoubted",
];

/** Whether a warning is about a reading that probably makes the Answer wrong. */
export function isMisreading({ code }: Fault): boolean {
  return MISREADINGS.includes(code);
}
