import { groupBy, range } from "../core/lists";
import { isAngle } from "../core/measure/dimension";
import { type Notation, type Printed, printFixed, printGiven, printShort } from "../core/measure/print";
import { unitNamed } from "../core/measure/units";
import type { NetworkIndex } from "../core/network/expand";
import { COMPONENTS } from "../core/network/vectors";
import type { Model } from "../core/problem/model";
import { mathPhrase, type Message, type Phrase, phrase, verbatim } from "../text/message";
import { NETWORK_DATA } from "../text/steps/network-data";
import { TASK } from "../text/steps/task";
import type { Block } from "./block";
import { givensOf, MOST_LISTED } from "./givens";
import { givenTables, observationTables } from "./stated-data";

const METRE = unitNamed("m");
const SQUARE_MILLIMETRE = unitNamed("mm²");
const AXES = range(COMPONENTS.length);
const UPPER_TRIANGLE = AXES.flatMap((i) => AXES.slice(i).map((j) => [i, j]));

interface Book {
  model: Model;
  networkIndex: NetworkIndex;
  notation: Notation;
}

/** A vector's name, and its components' places among the observations. */
interface Baseline {
  name: Phrase;
  members: number[];
}

function grid(head: Phrase[], rows: (Phrase | Printed)[][]): Block[] {
  return rows.length > 0 ? [{ kind: "grid", head, rows }] : [];
}

/** The vectors of which no component has been left out. */
function baselinesOf({ model, networkIndex: { lines, points } }: Book): Baseline[] {
  return lines.flatMap(({ ends }, first) => {
    const members = COMPONENTS.flatMap((kind, i) => {
      const line = lines[first + i];
      const slot = line?.kind === kind && String(line.ends) === String(ends) && model.slots.get(line.observation);
      return slot && slot.kind === "observations" ? [slot.index] : [];
    });
    const name = verbatim(ends.map((end) => points[end].name).join(" → "));
    return members.length === COMPONENTS.length ? [{ name, members }] : [];
  });
}

function pointTable(
  book: Book,
  points: NetworkIndex["points"],
  kind: "constants" | "unknowns",
  head: Message,
): Block[] {
  const { model, networkIndex, notation } = book;
  const printed = (name: string | undefined): Printed | undefined => {
    const slot = model.slots.get(name ?? "");
    if (slot?.kind !== kind) return undefined;
    const { approx } = model.unknowns[slot.index] ?? {};
    const value =
      kind === "constants" ? model.constants[slot.index].value : approx.kind === "number" ? approx.value : NaN;
    return printGiven(value, METRE, notation, 3);
  };
  const axes = networkIndex.axisOrder.filter((axis) => points.some((point) => printed(point[axis])));
  const symbols = axes.map(
    (axis) => (axis === "z" ? networkIndex.heightLetter : axis) + (kind === "unknowns" ? "_0" : ""),
  );
  return grid(
    [phrase(head), ...symbols.map(mathPhrase)],
    points
      .filter((point) => axes.some((axis) => printed(point[axis])))
      .map((point) => [
        verbatim(point.name),
        ...axes.map((axis) => printed(point[axis]) ?? printFixed(NaN, 0, notation)),
      ]),
  );
}

function heightTable({ model, networkIndex, notation }: Book): Block[] {
  const rows = networkIndex.lines.flatMap(({ observation, raised }) => {
    const slot = model.slots.get(observation);
    if (slot?.kind !== "observations" || !raised?.some(Boolean)) return [];
    return [
      [mathPhrase(model.observations[slot.index].tex), ...raised.map((by) => printGiven(by, METRE, notation, 3))],
    ];
  });
  return grid([phrase(TASK.observation), phrase(NETWORK_DATA.instrument), phrase(NETWORK_DATA.target)], rows);
}

function vectorBlocks({ model, notation }: Book, baselines: Baseline[]): Block[] {
  const { kind, Q, reference } = model.stochastic;
  const components = grid(
    [phrase(NETWORK_DATA.vector), ...AXES.map((i) => mathPhrase(`\\Delta ${"xyz"[i]}`))],
    baselines.map(({ name, members }) => [
      name,
      ...members.map((i) => printGiven(model.observations[i].value, METRE, notation, 3)),
    ]),
  );
  if (kind !== "sigma" || baselines.length === 0) return components;
  const covariance = ({ members }: Baseline, i: number, j: number): Printed =>
    printShort(((Q[members[i]].get(members[j]) ?? 0) * reference.value) / SQUARE_MILLIMETRE.factor, 8, notation);
  const matrices = baselines.map((baseline) =>
    AXES.map((i) => AXES.map((j) => covariance(baseline, i, j).tex).join(" & ")).join(" \\\\ "),
  );
  if (new Set(matrices).size === 1)
    return [
      ...components,
      {
        kind: "formulas",
        lines: [`\\boldsymbol{\\Sigma}_{PQ} = \\begin{bmatrix}${matrices[0]}\\end{bmatrix}${SQUARE_MILLIMETRE.tex}`],
      },
    ];
  const symbols = UPPER_TRIANGLE.map(([i, j]) =>
    i === j ? `\\sigma_${"xyz"[i]}^2` : `\\sigma_{${"xyz"[i]}${"xyz"[j]}}`,
  );
  return [
    ...components,
    ...grid(
      [phrase(NETWORK_DATA.covariances), ...symbols.map(mathPhrase)],
      baselines.map((baseline) => [baseline.name, ...UPPER_TRIANGLE.map(([i, j]) => covariance(baseline, i, j))]),
    ),
  ];
}

function coordinateNames({ points }: NetworkIndex): Set<string | undefined> {
  return new Set(points.flatMap(({ y, x, z }) => [y, x, z]));
}

/** What the tables have no column for: the sets' orientations, and correlations other than a vector's own. */
function remainder({ model, networkIndex, notation }: Book, baselines: Baseline[]): Phrase[] {
  const coordinates = coordinateNames(networkIndex);
  const correlations = model.stochastic.correlations.filter(
    ({ first, second }) => !baselines.some(({ members }) => members.includes(first) && members.includes(second)),
  );
  const unknowns = model.unknowns.filter(({ name }) => !coordinates.has(name));
  const givens = givensOf({ ...model, unknowns, stochastic: { ...model.stochastic, correlations } }, notation);
  return (["correlations", "approximations"] as const)
    .filter((part) => givens[part].length > 0)
    .map((part) => phrase(TASK[part], { list: givens[part] }));
}

/**
 * A network's data as a field book has them, by points and by vectors. Unless an example's own words stand before them
 * (`isStated`), they are complete, with the approximate values that were found.
 */
export function networkData(model: Model, networkIndex: NetworkIndex, notation: Notation, isStated: boolean): Block[] {
  const book = { model, networkIndex, notation };
  const { points } = networkIndex;
  const coordinates = coordinateNames(networkIndex);
  const used = points.filter(({ y, z }) => y ?? z);
  const text = (said: Phrase): Block => ({ kind: "text", phrases: [said] });
  const fixed = used.filter(({ isFixed }) => isFixed).length;
  const size = phrase(fixed > 0 ? NETWORK_DATA.size : NETWORK_DATA.noneFixed, {
    fixed,
    fresh: used.length - fixed,
    count: model.observations.length,
  });
  if (model.observations.length > MOST_LISTED) return [text(size)];
  const baselines = baselinesOf(book);
  const inVectors = new Set(baselines.flatMap(({ members }) => members));
  const byDimension = groupBy(
    model.observations.filter((_, i) => !inVectors.has(i)),
    ({ dimension }) => isAngle(dimension),
  );
  const guessed = used.filter(({ placedBy }) => !isStated || placedBy.includes("given"));
  return [
    ...(isStated ? [] : [size, ...remainder(book, baselines)].map(text)),
    ...pointTable(book, used, "constants", NETWORK_DATA.fixed),
    ...pointTable(book, guessed, "unknowns", NETWORK_DATA.fresh),
    ...givenTables(
      model.constants.filter(({ name }) => !coordinates.has(name)),
      notation,
    ),
    ...[...byDimension.values()].flatMap((rows) => observationTables(rows, model.stochastic.kind, notation)),
    ...heightTable(book),
    ...vectorBlocks(book, baselines),
  ];
}
