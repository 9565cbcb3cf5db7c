import { range } from "../../core/lists";
import { printFixed } from "../../core/measure/print";
import { type Weakest, weakestOf } from "../../core/methods/weakest";
import type { QuantityId } from "../../core/worksheet/catalogue";
import { entry } from "../../core/worksheet/quantity";
import { printEntry } from "../../core/worksheet/shown";
import { mathPhrase, phrase } from "../../text/message";
import { RELIABILITY } from "../../text/steps/reliability";
import { type Block, type Step } from "../block";
import { observationsOf } from "../drawing/figure";
import { isTooLarge } from "../sheet";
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

/** Of a table too long to show, this many of the worst rows are. */
const MOST_RANKED = 8;

function definitions({ worksheet }: Outline, ids: QuantityId[]): string[] {
  return ids.filter(worksheet.has).map((id) => `${worksheet.quantity(id).symbol} = ${worksheet.formula(id)}`);
}

function correlatedBlocks(outline: Outline): Block[] {
  const { worksheet, model } = outline;
  if (!worksheet.has("wFull")) return [];
  const critical = worksheet.value(entry("wCritical"));
  const flagged = range(model.observations.length).filter(
    (i) => Math.abs(worksheet.value(entry("wFull", i))) > critical,
  );
  return [
    say(RELIABILITY.fullTest),
    ...formulas("fullTest", definitions(outline, ["wFull"])),
    ...table(outline, ["wFull"], flagged),
  ];
}

function worstRows({ worksheet, model, notation }: Outline, { ranked }: Weakest): Block[] {
  if (!isTooLarge(worksheet.quantity("mdb"))) return [];
  const ids = (["redundancy", "mdb", "mdbLargestEffect", "mdbDistortion"] as const).filter(worksheet.has);
  const rows = ranked
    .slice(0, MOST_RANKED)
    .map((row) => [
      mathPhrase(model.observations[row].tex),
      ...ids.map((id) => printEntry(worksheet, entry(id, row), notation)),
    ]);
  const head = [phrase(RELIABILITY.observation), ...ids.map((id) => mathPhrase(worksheet.quantity(id).symbol))];
  return [say(RELIABILITY.worstRows), { kind: "grid", head, rows }];
}

function verdict(outline: Outline, { weakest, areUnchecked }: Weakest): Block[] {
  const { worksheet, model, notation, figure } = outline;
  if (weakest.length === model.observations.length) return [say(RELIABILITY.allAlike)];
  const rows = weakest.map((row) => model.observations[row]);
  const params = {
    names: namesOf(rows),
    bound: printFixed(worksheet.value(entry("mdbDistortion", weakest[0])), 1, notation),
  };
  const names = rows.map(({ name }) => name);
  const isDrawn = figure?.marks.some((mark) => observationsOf(mark).some((name) => names.includes(name)));
  return [
    areUnchecked
      ? finding("warning", RELIABILITY.unchecked, params)
      : say(weakest.length > 1 ? RELIABILITY.weakestAlike : RELIABILITY.weakest, params),
    ...(figure && isDrawn
      ? [{ kind: "figure", figure: { ...figure, weakest: names }, caption: phrase(RELIABILITY.legend) } as const]
      : []),
  ];
}

export function reliabilityStep(outline: Outline): Step[] {
  const { worksheet, model } = outline;
  if (!worksheet.has("mdb")) return [];
  const hasUnknowns = worksheet.has("mdbEffect");
  const showsEach = hasUnknowns && !isTooLarge(worksheet.quantity("mdbEffect"));
  const largest: QuantityId[] = showsEach ? [] : ["mdbLargestEffect"];
  const weakest = weakestOf(worksheet);
  const blocks: Block[] = [
    sayAll(phrase(RELIABILITY.question), !worksheet.has("w") && phrase(RELIABILITY.estimated)),
    control("power"),
    ...equation(outline, "delta0"),
    say(model.stochastic.correlations.length > 0 ? RELIABILITY.correlated : RELIABILITY.uncorrelated),
    ...formulas("reliability", definitions(outline, ["residualWeight", "mdb"]), true),
    ...table(outline, ["residualWeight", "mdb"]),
    ...correlatedBlocks(outline),
    sayAll(hasUnknowns && phrase(RELIABILITY.effect), phrase(RELIABILITY.distortion)),
    ...formulas("effects", definitions(outline, ["mdbEffect", ...largest, "mdbDistortion"]), true),
    ...table(outline, [...(showsEach ? (["mdbEffect"] as const) : largest), "mdbDistortion"]),
    ...solutionOnly([...worstRows(outline, weakest), ...verdict(outline, weakest)]),
  ];
  return [{ title: RELIABILITY.title, blocks, isOptional: true }];
}
