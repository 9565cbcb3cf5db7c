import type { Anchor } from "../sheet/block";
import { HANDOUTS, MISPRINTS } from "../text/errata";
import type { Message } from "../text/message";

export interface Misprint {
  said: Message;
  /** The example and the block that show it rightly. */
  shownAt?: [example: string, anchor: Anchor];
}

/** Where the course's handouts differ from what the workbook computes. */
export const HANDOUT_ERRATA: { handout: Message; misprints: Misprint[] }[] = [
  { handout: HANDOUTS.weights, misprints: [{ said: MISPRINTS.inverse }] },
  {
    handout: HANDOUTS.traverse,
    misprints: [
      { said: MISPRINTS.fullTurn, shownAt: ["open-traverse", "definitions"] },
      { said: MISPRINTS.fifthColumn, shownAt: ["open-traverse", "J"] },
    ],
  },
  { handout: HANDOUTS.parallelogram, misprints: [{ said: MISPRINTS.radians, shownAt: ["parallelogram", "lHat"] }] },
  {
    handout: HANDOUTS.precision,
    misprints: [
      { said: MISPRINTS.misclosure, shownAt: ["repeated-distance", "f"] },
      { said: MISPRINTS.converged, shownAt: ["parallelogram", "comparison"] },
      { said: MISPRINTS.lastRow, shownAt: ["repeated-distance", "QV"] },
      { said: MISPRINTS.size, shownAt: ["repeated-distance", "lHat"] },
      { said: MISPRINTS.rho, shownAt: ["repeated-distance", "corrLHat"] },
      { said: MISPRINTS.root, shownAt: ["repeated-distance", "growth"] },
      { said: MISPRINTS.indices },
    ],
  },
  {
    handout: HANDOUTS.formulas,
    misprints: [
      { said: MISPRINTS.capitalI, shownAt: ["circle-general", "lHat"] },
      { said: MISPRINTS.critical, shownAt: ["levelling-blunder", "wCritical"] },
    ],
  },
];
