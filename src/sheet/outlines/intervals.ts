import { INTERVALS } from "../../text/steps/intervals";
import type { Step } from "../block";
import { control, equation, formulas, type Outline, say, table } from "./blocks";

/** Enough digits for the level of any α that may be typed, without the binary noise of 1 − α. */
const LEVEL_DIGITS = 8;

export function intervalStep(outline: Outline): Step[] {
  const { worksheet, model } = outline;
  if (!worksheet.has("intervalFactor")) return [];
  const sought = (["y", "x"] as const).filter((id) => worksheet.has(`${id}Margin`));
  const isEstimated = worksheet.quantity("intervalFactor").rule.inputs.includes("r");
  const hasControlElsewhere = worksheet.has("ellipseA") || worksheet.has("sigma0HatSq");
  const level = Number((100 * (1 - model.alpha)).toPrecision(LEVEL_DIGITS));
  const blocks = [
    say(INTERVALS.meaning, { level }),
    ...(hasControlElsewhere ? [] : [control("alpha")]),
    say(isEstimated ? INTERVALS.student : INTERVALS.normal),
    ...equation(outline, "intervalFactor"),
    ...sought.flatMap((id) => [
      ...formulas(
        `${id}Interval`,
        (["Margin", "Lower", "Upper"] as const).map(
          (part) => `${worksheet.quantity(`${id}${part}`).symbol} = ${worksheet.formula(`${id}${part}`)}`,
        ),
        true,
      ),
      ...table(outline, [`${id}Margin`, `${id}Lower`, `${id}Upper`]),
    ]),
  ];
  return [{ title: INTERVALS.title, blocks, isOptional: true }];
}
