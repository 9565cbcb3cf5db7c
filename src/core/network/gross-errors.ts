import { attempt, fault, within } from "../fault";
import { unitNamed } from "../measure/units";
import { solve } from "../methods/solve";
import { compile } from "../problem/compile";
import type { Network } from "../problem/network";
import { isGiven, type Problem } from "../problem/problem";
import { readPositive } from "../reading/read";
import { readSigma } from "../reading/sigma";
import { type Approximations, offsetOf } from "./approximate";
import { type Book, placeOf, type Sighting, without } from "./book";
import { leverOf } from "./geometry";
import { isAngular } from "./kinds";
import { withoutUndetermined } from "./undetermined";

/** A residual of up to this many times its σ is never treated as a gross error, even if its redundancy is low. */
const LARGEST_ORDINARY_RESIDUAL = 10;
/**
 * An observation whose test statistic is at least this fraction of the largest is equally suspect. With little
 * redundancy, several statistics are nearly equal.
 */
const AS_SUSPECT = 0.9;
/**
 * The most rounds, each of which adjusts the whole network. After that, all remaining gross errors are dropped at once.
 */
const MOST_ROUNDS = 20;

interface Miss {
  sighting: Sighting;
  /** In metres. */
  offset: number;
}

/**
 * The factor on an angle's offset before it is compared with the limit. GNU Gama uses σ₀ in mm over the angle's σ in
 * cc, so an imprecise angle may miss by more.
 */
function offsetFactor({ kind, value, sigma }: Sighting, { referenceVariance }: Partial<Problem>): number {
  const reference = attempt(() => readPositive(referenceVariance ?? "").value);
  if (!isAngular(kind) || !sigma || !reference.ok) return 1;
  return Math.max(
    1,
    readSigma(sigma, value, unitNamed("cc")).value / unitNamed("cc").factor / (Math.sqrt(reference.value) * 1000),
  );
}

/**
 * The observations that fail their test, worst first. `residual` is the miss at the adjusted positions. `offset` is the
 * miss at the positions that the other observations give: the residual over the redundancy number.
 */
function adjustedMisses(
  book: Book,
  { at }: Approximations,
  problem: Problem,
): (Miss & { residual: number; test: number })[] {
  // A blunder of 180° may prevent convergence. In that case use the first iteration, which shows the blunder well
  // enough.
  const converged = attempt(() => solve(compile({ ...problem, iterations: "converge" })));
  const { model, worksheet } = converged.ok ? converged.value : solve(compile({ ...problem, iterations: 1 }));
  const [v, redundancy] = (["v", "redundancy"] as const).map((id) => (worksheet.has(id) ? worksheet.get(id).data : []));
  const least = model.stochastic.kind === "sigma" ? LARGEST_ORDINARY_RESIDUAL : 0;
  return book.sightings
    .map((sighting, i) => {
      const residual = Math.abs(v[i]) * leverOf(book, sighting, at);
      const test = Math.abs(v[i]) / (model.observations[i].precision * Math.sqrt(redundancy[i]));
      return { sighting, residual, offset: residual / redundancy[i], test };
    })
    .filter(({ test }) => test > least && Number.isFinite(test))
    .sort((a, b) => b.test - a.test);
}

/**
 * Removes the observations that miss by more than `dropBeyond`. If approximate values were given, the misses are
 * measured at them, as Gama does. Computed approximate values may depend on the blunder itself, so in that case the
 * Problem from `written` is adjusted, the worst observation is dropped, and this is repeated.
 */
export function withoutGrossErrors(
  network: Network,
  settings: Partial<Problem>,
  whole: Book,
  approximations: Approximations,
  written: (book: Book) => Problem,
): Book {
  const { dropBeyond } = network;
  if (!isGiven(dropBeyond)) return whole;
  const most = within(
    { section: "precisions", field: "dropBeyond" },
    () => readPositive(dropBeyond, unitNamed("m")).value,
  );
  const isGross = (sighting: Sighting, offset: number): boolean =>
    offset > most && offset > most * offsetFactor(sighting, settings);
  const dropping = (book: Book, misses: Miss[]): Book => {
    const reasons = misses.map(({ sighting, offset }) =>
      fault("droppedMisclosure", { offset: Number(offset.toFixed(3)), most }, placeOf(network, sighting.row)),
    );
    const dropped = misses.map(({ sighting }) => sighting);
    return withoutUndetermined(network, without(network, book, dropped, reasons), approximations);
  };
  const rough = whole.sightings
    .map((sighting) => ({ sighting, offset: offsetOf(whole, sighting, approximations) }))
    .filter(({ sighting, offset }) => isGross(sighting, offset));
  if (rough.length === 0) return whole;
  const { positions, heights } = approximations;
  if ([...positions.values(), ...heights.values()].every(({ by }) => by === "given")) return dropping(whole, rough);

  let book = whole;
  for (let round = 1; ; round++) {
    const misses = adjustedMisses(book, approximations, written(book));
    const gross = misses.filter(({ sighting, offset, residual, test }) =>
      isGross(sighting, test >= AS_SUSPECT * misses[0].test ? offset : residual),
    );
    if (gross.length === 0) return book;
    if (round === MOST_ROUNDS) return dropping(book, gross);
    book = dropping(book, gross.slice(0, 1));
  }
}
