import { distance } from "fastest-levenshtein";
import { groupBy } from "../../lists";
import type { Network } from "../../problem/network";
import type { TableQuestion } from "../vocabulary/question";
import { numberIn } from "../vocabulary/shapes";
import { plainWord } from "../vocabulary/words";
import type { Trial } from "./trial";

/** Points that come out closer than this, in metres, may well be one. */
const SAME_POINT = { position: 0.5, height: 0.03 };
const MOST_QUERIED = 8;

/** What is left of a name when all that is easily mistyped is made alike. */
function skeleton(name: string): string {
  return plainWord(name)
    .replace(/[il]/g, "1")
    .replaceAll("o", "0")
    .replace(/(?<!\d)0+(?=\d)/g, "");
}

function isOneSlipFrom(name: string, other: string): boolean {
  const isExchange =
    name.length === other.length && distance(name, other) === 2 && [...name].sort().join() === [...other].sort().join();
  return Math.max(name.length, other.length) > 1 && (distance(name, other) === 1 || isExchange);
}

function areApart(trial: Trial | undefined, network: Network, name: string, other: string): boolean {
  if (!trial || (trial.isFree && network.points.some(({ fixed }) => fixed))) return false;
  const { y = "", x = "", z = "" } = network.points.find((point) => point.name === other) ?? {};
  const given = { y: numberIn(String(y)), x: numberIn(String(x)), z: numberIn(String(z)) };
  const [a, b] = [trial.points.get(name), trial.points.get(other) ?? given];
  // A listed point that has no place and is never observed is the one that a slip most likely missed.
  if (!a || Object.values(b).every(Number.isNaN)) return false;
  const gap = (axis: "y" | "x" | "z"): number => Math.abs((a[axis] ?? NaN) - (b[axis] ?? NaN));
  const [across, up] = [Math.hypot(gap("y"), gap("x")), gap("z")];
  return Number.isNaN(across) ? !(up <= SAME_POINT.height) : across > SAME_POINT.position;
}

/**
 * Queries each added name that is met in one sight only and is close to another. Points are numbered in series, so one
 * that differs in a character is not queried where the observations put it somewhere else.
 */
export function nameQuestions(network: Network, added: string[], trial: Trial | undefined): TableQuestion[] {
  const sights = new Map(
    [...network.observations, ...(network.vectors ?? [])].map((row) => {
      const ends = [row.from, row.to, "back" in row ? row.back : undefined];
      return [`${row.from}\n${row.to}`, ends];
    }),
  );
  const uses = groupBy([...sights.values()].flat(), (name) => name);
  const isOnce = (name: string): boolean => uses.get(name)?.length === 1 && added.includes(name);
  const names = network.points.map(({ name }) => name);
  const hasList = added.length < names.length;
  const questions: TableQuestion[] = [];
  for (const name of added.filter(isOnce).toReversed()) {
    const beside = [...sights.values()].find((ends) => ends.includes(name)) ?? [];
    const close = names.filter(
      (other) =>
        !beside.includes(other) &&
        !questions.some(({ example }) => example === other) &&
        (skeleton(name) === skeleton(other) ||
          ((hasList || trial) && isOneSlipFrom(name, other) && !areApart(trial, network, name, other))),
    );
    close.sort((a, b) => Number(skeleton(b) === skeleton(name)) - Number(skeleton(a) === skeleton(name)));
    if (close.length > 0)
      questions.unshift({
        key: `name:${name}`,
        topic: "name",
        options: [...close.slice(0, 3), name],
        certainty: "open",
        example: name,
      });
    if (questions.length === MOST_QUERIED) break;
  }
  return questions;
}
