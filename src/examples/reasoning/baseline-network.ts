import { printShort } from "../../core/measure/print";
import { bracketed } from "../../sheet/outlines/blocks";
import { after, before, instead, lesson, type Reasoning } from "../../sheet/reasoning";
import { phrase } from "../../text/message";
import { BASELINE_NETWORK_REASONS as TEXT } from "../../text/reasoning/baseline-network";
import { TITLES } from "../../text/steps/titles";

const COMPONENTS = [0, 1, 2];
const SQUARE_MILLIMETRE = 1e-6;

export function baselineNetworkReasoning(): Reasoning {
  return {
    remarks: [
      {
        ...after("vectors", "nothing", ({ value, notation }) => {
          const cells = COMPONENTS.map((i) =>
            COMPONENTS.map((j) => printShort(value("cov", i, j) / SQUARE_MILLIMETRE, 6, notation).tex),
          );
          return { kind: "formulas", lines: [`\\boldsymbol{\\Sigma}_{PQ} = ${bracketed(cells)}\\,\\mathrm{mm}^2`] };
        }),
        holdsRestated: false,
      },
      after("r", "answer", TEXT.redundancy),
      instead("unknowns", "model", TEXT.unknowns),
      before("B", "model", TEXT.design),
      lesson("x", TEXT.correlations),
      lesson("stdDelta", ({ value, number }) =>
        phrase(TEXT.heights, { ratio: number(value("stdDelta", 2) / value("stdDelta", 0), 2) }),
      ),
    ],
    ideas: { unknowns: TEXT.unknownsIdea, equations: TEXT.equationIdea },
    folds: [TITLES.ellipses, TITLES.tests],
  };
}
