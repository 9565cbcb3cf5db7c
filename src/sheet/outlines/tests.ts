import { nameTex } from "../../core/formula/names";
import { failByChance, type Statistic, STATISTICS, suspectsOf } from "../../core/methods/tests";
import { METHODS } from "../../core/problem/methods";
import { redundancyOf } from "../../core/problem/model";
import type { QuantityId } from "../../core/worksheet/catalogue";
import { entry } from "../../core/worksheet/quantity";
import type { Worksheet } from "../../core/worksheet/worksheet";
import { type Phrase, phrase } from "../../text/message";
import { ADJUSTMENT } from "../../text/steps/adjustment";
import { TESTS } from "../../text/steps/tests";
import { TITLES } from "../../text/steps/titles";
import type { Block, Step } from "../block";
import { barChart, globalTestChart } from "../drawing/charts";
import {
  control,
  equation,
  finding,
  formulas,
  namesOf,
  type Outline,
  say,
  sayAll,
  solutionOnly,
  table,
} from "./blocks";
import { stopsTooEarly } from "./iteration";

export type TestedId = "varianceRatio" | Statistic;

/** What must hold for each test to pass, by the id of its statistic. */
export function passingCondition(worksheet: Worksheet, id: TestedId): string {
  const symbol = (quantity: QuantityId): string => worksheet.quantity(quantity).symbol;
  return id === "varianceRatio"
    ? (["globalLower", id, "globalUpper"] as const).map(symbol).join(" < ")
    : `|${symbol(id)}| < ${symbol(`${id}Critical`)}`;
}

function passing({ worksheet, model }: Outline, ids: TestedId[]): Phrase {
  const conditions = ids.map((id) => ({ tex: passingCondition(worksheet, id) }));
  return ids.includes("w") && ids.includes("tau")
    ? phrase(TESTS.levelOfBoth, {
        alpha: model.alpha,
        w: conditions[ids.indexOf("w")],
        tau: conditions[ids.indexOf("tau")],
      })
    : phrase(TESTS.level, { alpha: model.alpha, conditions });
}

function globalTest(outline: Outline): Block[] {
  const { worksheet, model, notation } = outline;
  if (!worksheet.has("varianceRatio")) return [say(TESTS.noApriori), control("alpha")];
  const [ratio, lower, upper] = (["varianceRatio", "globalLower", "globalUpper"] as const).map((id) =>
    worksheet.value(entry(id)),
  );
  return [
    sayAll(phrase(TESTS.global), passing(outline, ["varianceRatio"])),
    control("alpha"),
    ...equation(outline, "varianceRatio", "globalLower", "globalUpper"),
    {
      kind: "chart",
      drawing: () => globalTestChart(redundancyOf(model), lower, upper, ratio, notation),
      caption: phrase(TESTS.curve),
      only: "solution",
    },
    ratio > upper
      ? finding("warning", TESTS.tooLarge)
      : ratio < lower
        ? finding("warning", TESTS.tooSmall)
        : finding("good", TESTS.passes),
  ];
}

function conclusion(outline: Outline): Block {
  const { worksheet, model } = outline;
  const { flagged, worst } = suspectsOf(worksheet);
  const [allNames, worstNames] = [flagged, worst].map((rows) => namesOf(rows.map((row) => model.observations[row])));
  const failsTau =
    worksheet.has("tau") &&
    worksheet.get("tau").data.some((tau) => Math.abs(tau) > worksheet.value(entry("tauCritical")));
  if (flagged.length === 0) return finding("good", failsTau ? TESTS.cleanByW : TESTS.clean);
  if (failByChance(worksheet))
    return finding("good", TESTS.byChance, {
      flagged: allNames,
      count: Number((model.alpha * worksheet.get("w").data.filter(Number.isFinite).length).toPrecision(2)),
    });
  // Poor approximate values enlarge the residuals as a blunder does, and the worst observation may then be a good one.
  if (stopsTooEarly(outline)) return finding("warning", TESTS.tooEarly, { flagged: allNames });
  return finding("warning", worst.length > 1 ? TESTS.tie : flagged.length > 1 ? TESTS.several : TESTS.one, {
    symbol: { tex: worksheet.has("w") ? "w" : "\\tau" },
    flagged: allNames,
    worst: worstNames,
  });
}

function blunderTests(outline: Outline): Block[] {
  const { worksheet, model, notation } = outline;
  const statistics = STATISTICS.filter(worksheet.has);
  const chart = (id: Statistic): Block => ({
    kind: "chart",
    drawing: () =>
      barChart(model.observations, worksheet.get(id).data, notation, {
        limit: worksheet.value(entry(`${id}Critical`)),
      }),
    caption: phrase(TESTS.bars, { symbol: { tex: worksheet.quantity(id).symbol } }),
  });
  const hasGaps = statistics.some((id) => worksheet.get(id).data.some(Number.isNaN));
  return [
    sayAll(phrase(TESTS.each), statistics.length > 0 && passing(outline, statistics)),
    ...formulas(
      "statistics",
      ["redundancy" as const, ...statistics].map((id) => `${worksheet.quantity(id).symbol} = ${worksheet.formula(id)}`),
      true,
    ),
    ...equation(outline, "wCritical", "tauCritical"),
    ...table(outline, ["redundancy", ...statistics], suspectsOf(worksheet).flagged),
    ...(worksheet.has("tau") ? [] : [say(TESTS.noTau)]),
    ...solutionOnly([
      ...(hasGaps ? [say(TESTS.unchecked)] : []),
      ...statistics.map(chart),
      ...(statistics.some((id) => worksheet.get(id).data.some(Number.isFinite)) ? [conclusion(outline)] : []),
    ]),
  ];
}

export function repairNotice({ model, leftOut, layout: { symbols = {} } }: Outline): Phrase[] {
  const names = leftOut.map((name) => ({ tex: Object.hasOwn(symbols, name) ? symbols[name] : nameTex(name) }));
  return names.length > 0
    ? [phrase(METHODS[model.method].hasObservationEquations ? TESTS.leftOut : TESTS.asUnknown, { names })]
    : [];
}

export function testStep(outline: Outline): Step[] {
  const { worksheet, model, leftOut } = outline;
  if (!worksheet.has("redundancy")) return [];
  const repair = repairNotice(outline).map((said) => sayAll(said));
  const tests =
    redundancyOf(model) > 0 ? [...globalTest(outline), ...blunderTests(outline)] : [say(ADJUSTMENT.noRedundancy)];
  const canLeaveOut = suspectsOf(worksheet).worst.length === 1 || leftOut.length > 0;
  return [
    {
      title: TITLES.tests,
      blocks: [
        ...repair,
        ...tests,
        ...(canLeaveOut ? [control("leaveOut", leftOut.length > 0 ? undefined : "solution")] : []),
      ],
      isOptional: true,
    },
  ];
}
