import { distance } from "fastest-levenshtein";
import { groupBy, unique } from "../../lists";
import type { Network } from "../../problem/network";
import type { TableAnswers } from "../vocabulary/question";
import { numberIn } from "../vocabulary/shapes";
import { plainWord } from "../vocabulary/words";
import type { Decision } from "./settle";
import type { Trial } from "./trial";

// A mistyped name makes a new point without any fault, so names that may be mistyped are asked about.

/** Points that come out closer than this, in metres, may well be one. */
const SAME_POINT = { position: 0.5, height: 0.03 };
const MOST_QUESTIONS = 8;
const MOST_SIMILAR_NAMES = 3;
const KEY_PREFIX = "name:";

/** Whether two names differ only in case, punctuation, leading zeros, or in I, l and 1, or O and 0. */
function lookAlike(name: string, other: string): boolean {
  const [first, second] = [name, other].map((text) =>
    plainWord(text)
      .replace(/[il]/g, "1")
      .replaceAll("o", "0")
      .replace(/(?<!\d)0+(?=\d)/g, ""),
  );
  return first === second;
}

/** Whether one character is added, dropped or changed, or two are exchanged. */
function differByOneTypo(name: string, other: string): boolean {
  const edits = distance(name, other);
  const isExchange = edits === 2 && [...name].sort().join() === [...other].sort().join();
  return Math.max(name.length, other.length) > 1 && (edits === 1 || isExchange);
}

/** Whether the trial adjustment shows that the two names are different points. */
function areApart(trial: Trial | undefined, network: Network, name: string, other: string): boolean {
  // If the fixed points were not enough to place the network, the mistyped name may be the reason.
  if (!trial || (trial.isFree && network.points.some(({ fixed }) => fixed))) return false;
  const { y = "", x = "", z = "" } = network.points.find((point) => point.name === other) ?? {};
  const listedPlace = { y: numberIn(String(y)), x: numberIn(String(x)), z: numberIn(String(z)) };
  const [place, otherPlace] = [trial.points.get(name), trial.points.get(other) ?? listedPlace];
  // A listed point that has no coordinates and is never observed is most likely the one that was meant.
  if (!place || Object.values(otherPlace).every(Number.isNaN)) return false;
  const gap = (axis: "y" | "x" | "z"): number => Math.abs((place[axis] ?? NaN) - (otherPlace[axis] ?? NaN));
  const across = Math.hypot(gap("y"), gap("x"));
  return Number.isNaN(across) ? !(gap("z") <= SAME_POINT.height) : across > SAME_POINT.position;
}

function decisionAbout(name: string, options: string[], answer: string | undefined): Decision {
  const question = { key: KEY_PREFIX + name, topic: "name", certainty: "open", example: name } as const;
  return {
    ...question,
    options: unique([...options, name]),
    answer: answer ?? name,
    status: answer ? "answered" : "open",
  };
}

/**
 * Asks about each name that is in no list of points and is similar to another name. Of two such names, it asks about the later.
 *
 * A name that is met in one sight only may be any typo. One that is met more often is asked about only if it is a listed
 * name in other case or punctuation. Points are numbered in series, so unless a name is met once and looks like another,
 * it is not asked about if the observations put it somewhere else.
 */
function doubtfulNames(network: Network, added: string[], trial: Trial | undefined): Decision[] {
  const rows = [...network.observations, ...(network.vectors ?? [])];
  const sights = [
    ...new Map(
      rows.map((row) => [`${row.from}\n${row.to}`, [row.from, row.to, "back" in row ? row.back : undefined]]),
    ).values(),
  ];
  const uses = groupBy(sights.flat(), (name) => name);
  const names = network.points.map(({ name }) => name);
  const canJudgeTypos = trial !== undefined || added.length < names.length;
  const listedByPlainName = groupBy(
    names.filter((name) => !added.includes(name)),
    plainWord,
  );
  const decisions: Decision[] = [];
  for (const name of added.toReversed()) {
    const isMetOnce = uses.get(name)?.length === 1;
    const candidates = isMetOnce ? names : (listedByPlainName.get(plainWord(name)) ?? []);
    if (candidates.length === 0) continue;
    const inSameSight = sights.filter((ends) => ends.includes(name)).flat();
    const others = candidates.filter(
      (other) => !inSameSight.includes(other) && !decisions.some(({ example }) => example === other),
    );
    const mayBeSame = (other: string): boolean => !areApart(trial, network, name, other);
    const similar = isMetOnce
      ? unique([
          ...others.filter((other) => lookAlike(name, other)),
          ...others.filter((other) => canJudgeTypos && differByOneTypo(name, other) && mayBeSame(other)),
        ])
      : others.filter(mayBeSame);
    if (similar.length > 0) decisions.unshift(decisionAbout(name, similar.slice(0, MOST_SIMILAR_NAMES), undefined));
    if (decisions.length === MOST_QUESTIONS) break;
  }
  return decisions;
}

/** The questions about names: those that the user has answered, and those that are still open. */
export function nameDecisions(
  network: Network,
  added: string[],
  trial: Trial | undefined,
  answers: TableAnswers,
): Decision[] {
  const answered = Object.entries(answers)
    .filter(([key]) => key.startsWith(KEY_PREFIX))
    .map(([key, answer]) => decisionAbout(key.slice(KEY_PREFIX.length), [answer], answer));
  return [...answered, ...doubtfulNames(network, added, trial).filter(({ key }) => !(key in answers))];
}
