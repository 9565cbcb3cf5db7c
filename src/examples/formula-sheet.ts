import { isQuantityId, type QuantityId } from "../core/worksheet/catalogue";
import { entry, type Working } from "../core/worksheet/quantity";
import { symbolOf, workingInSymbols } from "../core/worksheet/working";
import type { Worksheet } from "../core/worksheet/worksheet";
import type { Anchor } from "../sheet/block";
import { BORDERED_SYSTEM } from "../sheet/outlines/constraints";
import { systemOf } from "../sheet/outlines/linearisation";
import { passingCondition, type TestedId } from "../sheet/outlines/tests";
import { solveTask } from "../sheet/task";
import { FORMULAS } from "../text/formulas";
import type { Message } from "../text/message";
import { QUANTITY_NAMES } from "../text/quantities";
import { INTERVALS } from "../text/steps/intervals";
import { METHOD_NAMES } from "../text/steps/methods";
import { RELIABILITY } from "../text/steps/reliability";
import type { Example, Inputs } from "./example";
import { exampleTask } from "./form";
import { stepFinder } from "./step-holding";

/** An example, the quantities whose formulas are taken from it, and any inputs that it needs to show them. */
type Source = [example: string, items: Item[], inputs?: Inputs];

/** A quantity's formula, the linear system, or the condition for passing a test. */
type Item = QuantityId | "system" | "borderedSystem" | { test: TestedId };

const SECTIONS: [Message, ...Source[]][] = [
  [METHOD_NAMES.errors, ["river-width", ["dy", "yTrue"]]],
  [METHOD_NAMES.weights, ["weights-correlated", ["cov", "Q", "P"]], ["weights-same-kind", ["PBar"]]],
  [METHOD_NAMES.propagation, ["open-traverse", ["covY", "covYX", "stdY", "corrY"]]],
  [
    METHOD_NAMES.design,
    ["trig-height-design", ["stdRequired"], { "i.sigma": "" }],
    ["trig-height-design", ["stdRequired"]],
  ],
  [METHOD_NAMES.parametric, ["parallelogram", ["system", "N", "t", "Delta", "x", "v", "lHat", "QDelta", "QV"]]],
  [FORMULAS.constraints, ["boundary-stone", ["r", "borderedSystem", "NBordered", "QDelta"]]],
  [METHOD_NAMES.condition, ["triangle", ["system", "Qe", "Pe", "k", "v", "lHat", "QV"]]],
  [METHOD_NAMES.general, ["circle-general", ["system", "Qe", "Pe", "N", "t", "Delta", "v", "QDelta", "QV"]]],
  [
    FORMULAS.precision,
    ["repeated-distance", ["r", "QLHat", "sigma0HatSq", "covV", "covLHat", "covY"]],
    ["parallelogram", ["covDelta"]],
  ],
  [
    METHOD_NAMES.ellipses,
    [
      "polar-point",
      ["ellipseLambda", "ellipseA", "ellipseB", "ellipseTheta", "ellipseBearing", "confidenceFactor", "confidenceA"],
    ],
    ["circle-general", ["confidenceFactor"], { scaleBy: "aposteriori" }],
  ],
  [
    METHOD_NAMES.tests,
    [
      "levelling-blunder",
      [
        { test: "varianceRatio" },
        "varianceRatio",
        "globalLower",
        "globalUpper",
        { test: "w" },
        "w",
        "wCritical",
        { test: "tau" },
        "tau",
        "tauCritical",
        "redundancy",
      ],
    ],
  ],
  [
    INTERVALS.name,
    ["polar-point", ["yMargin", "yLower", "yUpper", "intervalFactor"]],
    ["circle-general", ["intervalFactor"], { scaleBy: "aposteriori" }],
  ],
  [RELIABILITY.name, ["levelling-blunder", ["delta0", "residualWeight", "mdb", "mdbEffect", "mdbDistortion"]]],
];

interface FormulaSheet {
  sections: { title: Message; formulas: { tex: string; example: Example; step?: string }[] }[];
  symbols: { tex: string; name: Message }[];
}

/** A quantity's declared formula or, where it is declared entry by entry, that of a typical entry. */
function formulaOf(worksheet: Worksheet, id: Item): string {
  if (id === "system") return systemOf(worksheet);
  if (id === "borderedSystem") return BORDERED_SYSTEM;
  if (typeof id === "object") return passingCondition(worksheet, id.test);
  const quantity = worksheet.quantity(id);
  const formula = worksheet.formula(id);
  if (formula) return `${quantity.symbol} = ${formula}`;
  const place = entry(id, 0, Math.min(1, quantity.columns.length - 1));
  return `${symbolOf(worksheet, place)} = ${workingInSymbols(worksheet, worksheet.working(place) as Working)}`;
}

/** What stands in the step that uses a formula. */
function anchorOf(item: Item): Anchor {
  if (item === "system") return "f";
  if (item === "borderedSystem") return "NBordered";
  return typeof item === "object" ? item.test : item;
}

/** Every formula, read from the declarations that the examples' own sheets use. */
export function formulaSheet(examples: Example[]): FormulaSheet {
  const worksheets: Worksheet[] = [];
  const sections = SECTIONS.map(([title, ...sources]) => ({
    title,
    formulas: sources.flatMap(([name, items, inputs = {}]) => {
      const example = examples.find(({ id }) => id === name) as Example;
      const { worksheet } = solveTask(exampleTask(example, inputs), { scaleBy: inputs.scaleBy }).solution;
      worksheets.push(worksheet);
      const stepOf = stepFinder(example);
      return items.map((item) => ({ tex: formulaOf(worksheet, item), example, step: stepOf(anchorOf(item)) }));
    }),
  }));
  const symbols = Object.entries(QUANTITY_NAMES).flatMap(([id, name]) => {
    if (!isQuantityId(id)) return [];
    const quantity = worksheets.findLast((worksheet) => worksheet.has(id))?.quantity(id);
    return quantity && (!quantity.isAuxiliary || id === "alpha") ? [{ tex: quantity.symbol, name }] : [];
  });
  return { sections, symbols };
}
