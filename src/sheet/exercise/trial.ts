// Tries many variants of an exercise, to tell its author whether the draws are good.
import { variantsOf } from "../../core/exercise/variant";
import { attempt, type Fault } from "../../core/fault";
import { range, sum } from "../../core/lists";
import { answerResolution } from "../../core/marking/finals";
import { PLAIN_NOTATION, type Printed } from "../../core/measure/print";
import { soughtQuantities } from "../../core/methods/method-quantities";
import type { Solution } from "../../core/methods/solve";
import type { Problem } from "../../core/problem/problem";
import { digitsOf } from "../../core/worksheet/digits";
import { type Entry, entry } from "../../core/worksheet/quantity";
import { symbolOf } from "../../core/worksheet/working";
import { factsOf } from "../facts";
import { buildSheet } from "../outlines/build";
import { solveTask } from "../task";
import { blanksOfPart } from "./asked";
import { exerciseTask } from "./task";

export const TRIED_VARIANTS = 200;

/** A variant is ill-conditioned if a result's standard deviation is this many times that of the median variant. */
const WEAK_FACTOR = 10;

/** One entry over all the variants that could be solved. */
export interface AnswerSpread {
  place: Entry;
  symbol: string;
  least: Printed;
  most: Printed;
  /** The share of pairs of variants in which one's answer is marked right in the other. */
  copyPasses: number;
  /** Whether it is a result that the problem is about, as opposed to a step on the way or a standard deviation. */
  isFinal: boolean;
}

export interface VariantTrial {
  count: number;
  failed: { variant: string; faults: Fault[] }[];
  illConditioned: string[];
  /** The final results, and every other entry that a part asks for. */
  answers: AnswerSpread[];
  /** The share of pairs of variants in which the whole of the last part can be copied, if that part has blanks. */
  lastPartCopyPasses?: number;
  /** σ̂₀²/σ₀² of each variant, where the problem has σs and redundancy. Honest noise gives a mean near 1. */
  varianceRatios: number[];
}

interface SolvedVariant {
  variant: string;
  solution: Solution;
}

function entriesOf({ worksheet }: Solution, id: Entry["id"] | undefined): Entry[] {
  if (!id || !worksheet.has(id)) return [];
  const { rows, isSymmetric } = worksheet.quantity(id);
  return range(rows.length).map((row) => entry(id, row, isSymmetric ? row : 0));
}

/** The list of required standard deviations repeats those that were given, which are no answers. */
function isGivenDeviation({ model }: Solution, { id, row }: Entry): boolean {
  return id === "stdRequired" && Number.isFinite(model.observations[row].precision);
}

/** The share of pairs of variants in which all these entries, copied from one, are marked right in the other. */
function copyPassesOf(places: Entry[], variants: SolvedVariant[], required?: Entry["id"][]): number {
  const answers = variants.map(({ solution }) =>
    places.map((place) => {
      const { value, tolerance } = digitsOf(solution.worksheet, place);
      return { value, tolerance: Math.min(tolerance, answerResolution(solution, place, required) ?? Infinity) };
    }),
  );
  const passes = answers.map(
    (theirs) =>
      answers.filter(
        (copied) =>
          copied !== theirs &&
          theirs.every(({ value, tolerance }, i) => Math.abs(copied[i].value - value) <= tolerance),
      ).length,
  );
  return sum(passes) / Math.max(1, answers.length * (answers.length - 1));
}

function spreadOf(place: Entry, variants: SolvedVariant[], isFinal: boolean, required?: Entry["id"][]): AnswerSpread {
  const sorted = variants.toSorted((a, b) => a.solution.worksheet.value(place) - b.solution.worksheet.value(place));
  const [least, most] = [sorted[0], sorted[sorted.length - 1]].map(({ solution }) =>
    factsOf(solution, PLAIN_NOTATION).shown(place.id, place.row, place.column),
  );
  const copyPasses = copyPassesOf([place], variants, required);
  return { place, symbol: symbolOf(variants[0].solution.worksheet, place), least, most, copyPasses, isFinal };
}

function illConditioned(variants: SolvedVariant[], deviations: Entry[]): string[] {
  // σ̂₀ differs between variants by chance, so it is divided out, and only the geometry and the weights remain.
  const sizeOf = ({ worksheet }: Solution, place: Entry): number =>
    worksheet.value(place) /
    (worksheet.has("sigmaSq") ? Math.sqrt(worksheet.value(entry("sigmaSq")) / scaleOf(worksheet)) : 1);
  const scaleOf = (worksheet: Solution["worksheet"]): number =>
    worksheet.has("sigma0Sq") ? worksheet.value(entry("sigma0Sq")) : 1;
  const weak = deviations.flatMap((place) => {
    const sizes = variants.map(({ solution }) => sizeOf(solution, place));
    const median = sizes.filter(Number.isFinite).toSorted((a, b) => a - b)[Math.floor(sizes.length / 2)];
    return variants.filter((_, i) => median > 0 && sizes[i] > WEAK_FACTOR * median);
  });
  return [...new Set(weak.map(({ variant }) => variant))];
}

/** Draws and solves the variants named 1, 2, 3, … Refuses a fault of the file itself. */
export function tryVariants(
  problem: Problem,
  count = TRIED_VARIANTS,
  method?: string,
  onProgress?: (done: number) => void,
): VariantTrial {
  const sheet = buildSheet(solveTask(exerciseTask(problem, method)), PLAIN_NOTATION, "practice");
  const draw = variantsOf(problem);
  const tried = range(count).map((index) => {
    onProgress?.(index);
    const variant = String(index + 1);
    return { variant, outcome: attempt(() => solveTask({ ...exerciseTask(draw(variant), method), other: undefined })) };
  });
  const failed = tried.flatMap(({ variant, outcome }) => {
    // A warning, such as a gross misclosure, that the file's own numbers do not get would be shown to that student alone.
    const faults = outcome.ok
      ? outcome.value.warnings.filter(({ code }) => !sheet.warnings.some((usual) => usual.code === code))
      : outcome.faults;
    return faults.length > 0 ? [{ variant, faults }] : [];
  });
  const solved = tried.flatMap(({ variant, outcome }) =>
    outcome.ok ? [{ variant, solution: outcome.value.solution }] : [],
  );
  if (solved.length === 0) return { count, failed, illConditioned: [], answers: [], varianceRatios: [] };

  const sought = soughtQuantities(sheet.solution.model);
  const finals = sought
    .flatMap(([id]) => entriesOf(sheet.solution, id))
    .filter((place) => !isGivenDeviation(sheet.solution, place));
  const ofParts = (sheet.parts ?? []).map((part) => blanksOfPart(sheet, part));
  const required = sheet.parts?.length ? sheet.parts.flatMap(({ asks }) => asks) : undefined;
  const ofLastPart = ofParts.at(-1) ?? [];
  const asked = ofParts.flat().filter(({ id }) => !finals.some((final) => final.id === id));
  return {
    count,
    failed,
    illConditioned: illConditioned(
      solved,
      sought.flatMap(([, deviations]) => entriesOf(sheet.solution, deviations)),
    ),
    answers: [
      ...finals.map((place) => spreadOf(place, solved, true, required)),
      ...asked.map((place) => spreadOf(place, solved, false, required)),
    ],
    lastPartCopyPasses: ofLastPart.length > 0 ? copyPassesOf(ofLastPart, solved, required) : undefined,
    varianceRatios: solved.flatMap(({ solution: { worksheet } }) =>
      worksheet.has("varianceRatio") ? [worksheet.value(entry("varianceRatio"))] : [],
    ),
  };
}
