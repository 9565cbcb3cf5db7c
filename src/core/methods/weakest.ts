import { range } from "../lists";
import { TIE } from "../statistics";
import type { Worksheet } from "../worksheet/worksheet";

export interface Weakest {
  /** The observations, from the least reliable to the most reliable. */
  ranked: number[];
  /** The least reliable observation, and those that are tied with it. */
  weakest: number[];
  /** Whether no blunder in the weakest observations could be detected at all. */
  areUnchecked: boolean;
}

/** The weakest observation is the one whose undetected blunder could move a result by the most standard deviations. */
export function weakestOf(worksheet: Worksheet): Weakest {
  const bounds = worksheet.get("mdbDistortion").data.map((bound) => (Number.isNaN(bound) ? Number.MAX_VALUE : bound));
  const ranked = range(bounds.length).sort((a, b) => bounds[b] - bounds[a]);
  const worst = bounds[ranked[0]];
  return {
    ranked,
    weakest: range(bounds.length).filter((i) => bounds[i] >= worst * (1 - TIE)),
    areUnchecked: worst === Number.MAX_VALUE,
  };
}
