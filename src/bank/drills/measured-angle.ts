import { ARC_SECOND } from "../../core/measure/angle";
import { PLAIN_NOTATION, printAngle } from "../../core/measure/print";
import type { ObservationRow } from "../../core/problem/problem";
import type { Random } from "../../core/random";

const SIGMA_IN_SECONDS = 10;

/** An angle of a drill, measured to the second. All are equally precise, so that no weight distracts from the counting. */
export function measuredAngle(name: string, truth: number, random: Random): ObservationRow {
  return { name, value: printAngle(truth + SIGMA_IN_SECONDS * ARC_SECOND * random.normal(), 0, PLAIN_NOTATION).text };
}
