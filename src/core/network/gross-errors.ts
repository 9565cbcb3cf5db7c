import { attempt, fault, within } from "../fault";
import { unitNamed } from "../measure/units";
import { adjust } from "../methods/adjust";
import { compile } from "../problem/compile";
import type { Network } from "../problem/network";
import { isGiven, type Problem } from "../problem/problem";
import { readPositive } from "../reading/read";
import { type Approximations, offsetOf } from "./approximate";
import { type Book, isAngular, placeOf, type Sighting, withoutLoneDirections } from "./book";
import { checkDatum } from "./datum";

/** A residual of up to this many σ is no gross error. */
const ORDINARY = 10;

/** GNU Gama weighs an angle's offset by σ₀ in mm over its σ in cc before removing it, so a rough angle is kept longer. */
function leniency({ kind, sigma }: Sighting, { referenceVariance }: Partial<Problem>): number {
  const reference = attempt(() => readPositive(referenceVariance ?? "").value);
  if (!isAngular(kind) || !sigma || !reference.ok) return 1;
  return Math.max(1, readPositive(sigma).value / unitNamed("cc").factor / (Math.sqrt(reference.value) * 1000));
}

function fitsTogether(problem: Problem): boolean {
  const fits = attempt(() => {
    const model = compile({ ...problem, iterations: "converge" });
    const { v } = adjust(model).last;
    const isOrdinary = model.observations.every(({ precision }, i) => Math.abs(v[i]) <= ORDINARY * precision);
    return model.stochastic.kind === "sigma" && isOrdinary;
  });
  return fits.ok && fits.value;
}

/** The book without what misses the approximate values by more than `dropBeyond`; `whole` is its Problem as it stands. */
export function withoutGrossErrors(
  network: Network,
  settings: Partial<Problem>,
  book: Book,
  approximations: Approximations,
  whole: () => Problem,
): Book {
  const { dropBeyond } = network;
  if (!isGiven(dropBeyond)) return book;
  const most = within(
    { section: "precisions", field: "dropBeyond" },
    () => readPositive(dropBeyond, unitNamed("m")).value,
  );
  const gross = book.sightings.filter((sighting) => {
    const offset = Math.abs(offsetOf(sighting, approximations));
    return offset > most && offset > most * leniency(sighting, settings);
  });
  // Positions that were constructed here, through weak intersections perhaps, may be what is wrong.
  const isConstructed = [...approximations.positions.values()].some(({ by }) => by !== "given");
  if (gross.length === 0 || (isConstructed && fitsTogether(whole()))) return book;
  const warnings = gross.map((sighting) =>
    fault(
      "droppedMisclosure",
      { offset: Number(Math.abs(offsetOf(sighting, approximations)).toFixed(3)), most },
      placeOf(network, sighting.row),
    ),
  );
  const sightings = book.sightings.filter((sighting) => !gross.includes(sighting));
  const kept = withoutLoneDirections(network, { ...book, sightings, warnings: [...book.warnings, ...warnings] });
  checkDatum(kept);
  return kept;
}
