import { range } from "../../core/lists";
import type { Notation, Printed } from "../../core/measure/print";
import type { Solution } from "../../core/methods/solve";
import { METHODS } from "../../core/problem/methods";
import { type Entry, entry } from "../../core/worksheet/quantity";
import { printAsAngle, printEntry } from "../../core/worksheet/shown";
import { symbolOf } from "../../core/worksheet/working";
import type { Worksheet } from "../../core/worksheet/worksheet";
import { mathPhrase, phrase } from "../../text/message";
import { ADJUSTMENT } from "../../text/steps/adjustment";
import { METHOD_NAMES } from "../../text/steps/methods";
import { TITLES } from "../../text/steps/titles";
import type { Step } from "../block";
import { growthChart } from "../drawing/charts";
import type { Layout } from "../layout";
import { type Outline, say, solutionOnly } from "./blocks";

function printed(worksheet: Worksheet, place: Entry, notation: Notation): Printed {
  return printAsAngle(worksheet, place, notation) ?? printEntry(worksheet, place, notation);
}

const MOST_RESIDUALS = 6;

/** The results and then the unknowns, each by its name, with its entry and that of its standard deviation. */
function soughtByName({ model }: Solution): Map<string, Entry[]> {
  return new Map([
    ...model.results.map(({ name }, row) => [name, [entry("y", row), entry("stdY", row)]] as [string, Entry[]]),
    ...model.unknowns.map(({ name }, row) => [name, [entry("x", row), entry("stdDelta", row)]] as [string, Entry[]]),
  ]);
}

/** What both methods give, as a pair of entries each: the first sought value that they share, σ̂₀, and the first residuals. */
function compared(both: Solution[]): Entry[][] {
  const [first, second] = both.map(soughtByName);
  const shared = [...first.keys()].find((name) => second.has(name)) ?? "";
  const common = [
    ...(["sigma0Hat", "stdV", "stdLHat"] as const).map((id) => entry(id)),
    ...range(Math.min(MOST_RESIDUALS, both[0].model.observations.length)).map((row) => entry("v", row)),
  ];
  const [left, right] = [first, second].map((sought) => [...(sought.get(shared) ?? []), ...common]);
  return left
    .map((place, i) => [place, right[i]])
    .filter((pair) => pair.every(({ id }, side) => both[side].worksheet.has(id)));
}

function modelComparison(
  { worksheet, model, notation }: Outline,
  other: Solution,
  { title, text, name }: NonNullable<Layout["comparison"]>,
): Step {
  const places = (["x", "stdDelta"] as const).flatMap((id) => model.unknowns.map((_, row) => entry(id, row)));
  const rows = places.map((place) => [
    mathPhrase(symbolOf(worksheet, place)),
    ...[worksheet, other.worksheet].map((source) => printed(source, place, notation)),
  ]);
  const head = [phrase(ADJUSTMENT.quantity), phrase(METHOD_NAMES[model.method]), phrase(name)];
  return { title, blocks: solutionOnly([say(text), { kind: "grid", head, rows }]), isOptional: true };
}

export function comparisonStep(outline: Outline): Step[] {
  const { other, notation, layout, showsFurther } = outline;
  if (!other) return [];
  if (layout.comparison) return [modelComparison(outline, other(), layout.comparison)];
  // The grid needs a second adjustment, which would slow every keystroke for a step that nobody is looking at.
  if (!showsFurther)
    return [{ title: TITLES.comparison, blocks: solutionOnly([{ kind: "text", phrases: [] }]), isOptional: true }];
  const both = !METHODS[outline.model.method].hasUnknowns ? [outline, other()] : [other(), outline];
  const pairs = compared(both);
  const values = pairs.map((pair) => pair.map((place, side) => printed(both[side].worksheet, place, notation)));
  const shownSide = both.indexOf(outline);
  const rows = pairs.map((pair, i) => [mathPhrase(symbolOf(outline.worksheet, pair[shownSide])), ...values[i]]);
  const agree = values.every(([first, second]) => first.text === second.text);
  const head = [phrase(ADJUSTMENT.quantity), ...both.map(({ model }) => phrase(METHOD_NAMES[model.method]))];
  return [
    {
      title: TITLES.comparison,
      blocks: solutionOnly([
        { ...say(agree ? ADJUSTMENT.agree : ADJUSTMENT.differ), anchor: "comparison" },
        { kind: "grid", head, rows },
      ]),
      isOptional: true,
    },
  ];
}

export function growthStep({ layout, worksheet, model, notation }: Outline): Step[] {
  if (!layout.showsGrowth || !worksheet.has("stdV")) return [];
  const sigma = Math.hypot(worksheet.value(entry("stdV")), worksheet.value(entry("stdLHat")));
  const drawing = (): ReturnType<typeof growthChart> => growthChart(sigma || 0.01, model.observations.length, notation);
  const blocks = solutionOnly([
    { ...say(ADJUSTMENT.growth), anchor: "growth" },
    { kind: "chart", anchor: "limits", drawing, caption: phrase(ADJUSTMENT.growthChart) },
  ]);
  return [{ title: TITLES.growth, blocks, isOptional: true }];
}
