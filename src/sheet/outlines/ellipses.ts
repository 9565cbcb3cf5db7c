import type { EllipseKind } from "../../core/methods/ellipses";
import type { QuantityId } from "../../core/worksheet/catalogue";
import { phrase } from "../../text/message";
import { ELLIPSES } from "../../text/steps/ellipses";
import { TITLES } from "../../text/steps/titles";
import type { Block, Step } from "../block";
import { withSolution } from "../drawing/solved";
import { control, equation, formulas, type Outline, say, solutionOnly, table } from "./blocks";

export function ellipseStep(outline: Outline): Step[] {
  const { worksheet, model, figure, networkIndex } = outline;
  if (!worksheet.has("ellipseA")) return [];
  const definition = (id: QuantityId): string => `${worksheet.quantity(id).symbol} = ${worksheet.formula(id)}`;
  const family = (kind: EllipseKind): QuantityId[] => [`${kind}A`, `${kind}B`, `${kind}Theta`, `${kind}Bearing`];
  const hasCircle = (["ellipseTheta", "relativeTheta"] as const).some(
    (id) => worksheet.has(id) && worksheet.get(id).data.some(Number.isNaN),
  );
  const drawn: Block[] = figure
    ? [
        {
          kind: "figure",
          figure: withSolution(figure, outline, networkIndex, true),
          caption: phrase(model.points.length > 1 ? ELLIPSES.legend : ELLIPSES.loneLegend),
        },
      ]
    : [];
  const blocks = [
    say(ELLIPSES.block),
    ...table(outline, ["ellipseCov"]),
    ...formulas("eigenvalues", [definition("ellipseLambda")]),
    ...table(outline, ["ellipseLambda"]),
    say(ELLIPSES.axes),
    ...formulas(
      "axes",
      [
        definition("ellipseA"),
        definition("ellipseB"),
        "\\tan 2\\theta = \\frac{2\\sigma_{yx}}{\\sigma_y^2 - \\sigma_x^2}",
        definition("ellipseBearing"),
      ],
      true,
    ),
    ...table(outline, family("ellipse")),
    ...solutionOnly(hasCircle ? [say(ELLIPSES.circle)] : []),
    say(model.scaleBy === "apriori" ? ELLIPSES.chiSquare : ELLIPSES.fisher, {
      level: Number((100 * (1 - model.alpha)).toPrecision(8)),
    }),
    ...(worksheet.has("redundancy") ? [] : [control("alpha")]),
    ...equation(outline, "confidenceFactor"),
    ...table(outline, ["confidenceA", "confidenceB"]),
    ...(worksheet.has("relativeA")
      ? [say(ELLIPSES.relative), ...table(outline, ["relativeCov"]), ...table(outline, family("relative"))]
      : []),
    ...solutionOnly(drawn),
  ];
  return [{ title: TITLES.ellipses, blocks, isOptional: true }];
}
