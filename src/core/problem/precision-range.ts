import { refuse } from "../fault";

/** The allowed sizes of a precision. Its square must neither overflow nor underflow a double. */
const PRECISION_RANGE = { low: "1e-100", high: "1e100" };

export function checkPrecisionRange(value: number): void {
  if (value < Number(PRECISION_RANGE.low) || value > Number(PRECISION_RANGE.high))
    refuse("outOfRange", PRECISION_RANGE);
}
