// A network of measured differences. Height differences between benchmarks, and angles between directions, are both that.
import { range } from "../../core/lists";
import type { Random } from "../../core/random";

/** The measured difference `to` − `from` between two nodes. */
export interface Difference {
  name: string;
  from: number;
  to: number;
}

/** A sum of names, each with the factor +1 or −1. */
export type SignedNames = Map<string, number>;

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  return items
    .map((item) => ({ item, key: random.uniform(0, 1) }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

/** The pairs of neighbours round a ring of `count` nodes. */
export function ringOf(count: number): [number, number][] {
  return range(count).map((node) => [node, (node + 1) % count]);
}

function added(sum: SignedNames, other: SignedNames, sign: number): SignedNames {
  const total = new Map(sum);
  for (const [name, factor] of other) total.set(name, (total.get(name) ?? 0) + sign * factor);
  return new Map([...total].filter(([, factor]) => factor !== 0));
}

/**
 * Independent sums that must be zero, one for each redundant difference. `known` gives the nodes with known values.
 *
 * 1. Starting from the known nodes, use a difference to write the value of a further node, until all have one.
 * 2. Each difference that was not needed for this gives a sum: itself, plus the value of its start, minus that of its end.
 */
export function closures(differences: Difference[], known: Map<number, SignedNames>): SignedNames[] {
  const values = new Map(known);
  const unused = new Set(differences);
  // The loop also reaches the nodes that are added to the map while it runs.
  for (const [node, value] of values)
    for (const difference of unused) {
      const { name, from, to } = difference;
      const [next, sign] = from === node ? [to, 1] : [from, -1];
      if ((from !== node && to !== node) || values.has(next)) continue;
      values.set(next, added(value, new Map([[name, 1]]), sign));
      unused.delete(difference);
    }
  const valueAt = (node: number): SignedNames => values.get(node) ?? new Map();
  return [...unused].map(({ name, from, to }) => added(added(valueAt(from), new Map([[name, 1]]), 1), valueAt(to), -1));
}

/** The sum as a formula, with its positive terms first. */
export function sumFormula(sum: SignedNames): string {
  const terms = [...sum].sort(([, a], [, b]) => b - a);
  return terms.map(([name, factor], i) => (factor < 0 ? ` - ${name}` : i > 0 ? ` + ${name}` : name)).join("");
}
