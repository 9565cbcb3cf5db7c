import { phrase } from "../../text/message";
import { DESIGN } from "../../text/steps/design";
import { PROPAGATION } from "../../text/steps/propagation";
import { TITLES } from "../../text/steps/titles";
import type { Block, Step } from "../block";
import { designOutcome } from "../design-outcome";
import { barChart } from "../drawing/charts";
import { equation, finding, list, namedVector, namesOf, type Outline, say } from "./blocks";
import { jacobianBlocks, resultBlocks } from "./propagation";

export function designSteps(outline: Outline): Step[] {
  const { model, worksheet, notation } = outline;
  const { observations } = model;
  const { open, unneeded, isMissed } = designOutcome(outline);
  const hasDashes = worksheet.get("stdRequired").data.some(Number.isNaN);
  const shares: Block = {
    kind: "chart",
    drawing: () =>
      barChart(
        observations,
        worksheet.get("shares").data.map((share) => share * 100),
        notation,
        { unit: " %" },
      ),
    caption: phrase(DESIGN.chart),
    only: "solution",
  };
  return [
    {
      title: TITLES.target,
      blocks: [
        say(DESIGN.target),
        ...equation(outline, "n", "stdTarget"),
        ...namedVector(outline, "l"),
        ...resultBlocks(outline),
      ],
    },
    { title: TITLES.jacobian, blocks: [say(PROPAGATION.jacobian), ...jacobianBlocks(outline, true)] },
    {
      title: TITLES.budget,
      blocks: [
        say(
          open.length === 0
            ? DESIGN.allFixed
            : open.length < observations.length
              ? DESIGN.someFixed
              : DESIGN.equalShares,
        ),
        ...equation(outline, "budget", "sharing"),
        ...(isMissed ? [finding("warning", DESIGN.exceeded)] : []),
        ...(unneeded.length > 0 && !isMissed ? [finding("warning", DESIGN.flat, { names: namesOf(unneeded) })] : []),
      ],
    },
    {
      title: TITLES.required,
      blocks: [
        say(DESIGN.required),
        { kind: "formulas", lines: [`\\sigma_{x_i} = ${worksheet.formula("stdRequired")}`] },
        ...list(outline, "stdRequired"),
        ...list(outline, "stdRequiredAngles"),
        ...(hasDashes ? [say(isMissed ? DESIGN.dashImpossible : DESIGN.dashAny)] : []),
      ],
    },
    { title: TITLES.check, blocks: [say(DESIGN.check), ...equation(outline, "stdCheck"), shares] },
  ];
}
