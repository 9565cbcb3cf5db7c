import { listed } from "../../core/fault";
import { sum } from "../../core/lists";
import { printFixed } from "../../core/measure/print";
import type { QuantityId } from "../../core/worksheet/catalogue";
import { entry } from "../../core/worksheet/quantity";
import { phrase } from "../../text/message";
import { TRAVERSE } from "../../text/steps/traverse";
import type { Block, Step } from "../block";
import { equation, equations, finding, formulas, list, type Outline, say, sayAll, table } from "./blocks";

/** A linear misclosure below half a millimetre prints as zero, and has no ratio. */
const CLOSED = 0.0005;

function angularBlocks(outline: Outline): Block[] {
  const { worksheet } = outline;
  if (!worksheet.has("angularMisclosure")) return [say(TRAVERSE.noClosingBearing)];
  const value = (id: QuantityId): number => worksheet.value(entry(id));
  const verdict = (): Block =>
    Math.abs(value("angularMisclosure")) <= value("angularLimit")
      ? finding("good", TRAVERSE.anglesPass)
      : finding("warning", TRAVERSE.anglesFail);
  return [
    say(TRAVERSE.angular, { count: worksheet.quantity("traverseAngles").rows.length }),
    ...equations(outline, "angleSum", "angularMisclosure"),
    ...(worksheet.has("angularLimit")
      ? [
          say(TRAVERSE.limit),
          ...equation(outline, {
            id: "angularLimit",
            lead: ["f_{\\beta,\\max}", "z_{1-\\alpha/2}\\,\\sigma_{f_\\beta}"],
          }),
          verdict(),
        ]
      : []),
    say(TRAVERSE.shared),
    ...equation(outline, "angleCorrection"),
  ];
}

function linearBlocks(outline: Outline): Block[] {
  const { worksheet, notation } = outline;
  const correction = worksheet.has("angleCorrection") ? " + v_{\\beta}" : "";
  const length = sum(worksheet.get("sideLengths").data);
  const gap = worksheet.value(entry("linearMisclosure"));
  const ratio = { tex: `1 : ${printFixed(Number((length / gap).toPrecision(2)), 0, notation).tex}` };
  const relative = say(TRAVERSE.relative, {
    length: { tex: `${printFixed(length, 0, notation).tex}\\,\\mathrm{m}` },
    ratio,
  });
  return [
    ...formulas(
      "sides",
      [
        `\\nu_{i} = \\nu_{i-1} + \\beta_{i}${correction} - 180^\\circ`,
        ...(["sideDy", "sideDx"] as const).map((id) => `${worksheet.quantity(id).symbol} = ${worksheet.formula(id)}`),
      ],
      true,
    ),
    ...table(outline, ["sideBearings", "sideLengths", "sideDy", "sideDx"]),
    say(TRAVERSE.linear),
    ...equations(outline, "misclosureY", "misclosureX", "linearMisclosure"),
    ...(gap >= CLOSED ? [{ ...relative, only: "solution" as const }] : []),
  ];
}

/** The checks that a traverse gets before it is adjusted. */
export function traverseStep(outline: Outline): Step[] {
  const { worksheet, networkIndex } = outline;
  if (!networkIndex?.traverse || !worksheet.has("linearMisclosure")) return [];
  const names = listed(networkIndex.traverse.points.map((point) => networkIndex.points[point].name));
  const blocks = [
    sayAll(phrase(TRAVERSE.route, { names }), networkIndex.givenBearings.length > 0 && phrase(TRAVERSE.givenBearings)),
    ...list(outline, "knownBearings"),
    ...list(outline, "traverseAngles"),
    ...angularBlocks(outline),
    ...linearBlocks(outline),
  ];
  return [{ title: TRAVERSE.title, blocks }];
}
