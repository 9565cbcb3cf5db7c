import type { Problem } from "../core/problem/problem";
import { isObject, isSame } from "./is-same";

/** Stands for a part that another tab has changed too. */
const CONFLICT = Symbol("conflict");

type Fields = Record<string, unknown>;

/** Whether a row is another after an edit: it has kept its name, or all but one of its cells. */
function isEditOf(first: unknown, second: unknown): boolean {
  if (!isObject(first) || !isObject(second)) return true;
  if (first.name && first.name === second.name) return true;
  return Object.keys({ ...first, ...second }).filter((field) => !isSame(first[field], second[field])).length <= 1;
}

/** A row with no name and another value may have been edited, or be a new measurement in the place of a removed one. */
function mayBeAnother(row: unknown, found: unknown): boolean {
  return isObject(row) && isObject(found) && !row.name && !isSame(row.value, found.value);
}

/** For each row of `from`, its index in `to`, or -1 if it is gone. Of the pairings that keep the order, the best is taken. */
function pairRows(from: unknown[], to: unknown[]): number[] {
  const shorter = Math.min(from.length, to.length);
  let [head, tail] = [0, 0];
  while (head < shorter && isSame(from[head], to[head])) head++;
  while (head + tail < shorter && isSame(from.at(-1 - tail), to.at(-1 - tail))) tail++;
  const [rows, others] = [from.slice(head, from.length - tail), to.slice(head, to.length - tail)];
  // An unchanged row counts for more than two edited ones, so that a removal is not taken for a run of edits.
  const scoreOf = (i: number, j: number): number =>
    isSame(rows[i], others[j]) ? 3 : Number(isEditOf(rows[i], others[j]));
  const best = Array.from({ length: rows.length + 1 }, () => new Uint16Array(others.length + 1));
  for (let i = rows.length - 1; i >= 0; i--)
    for (let j = others.length - 1; j >= 0; j--)
      best[i][j] = Math.max(best[i + 1][j], best[i][j + 1], best[i + 1][j + 1] + scoreOf(i, j));
  const places = from.map((_, i) => (i < head ? i : i >= head + rows.length ? i - from.length + to.length : -1));
  for (let [i, j] = [0, 0]; i < rows.length && j < others.length;)
    if (scoreOf(i, j) > 0 && best[i][j] === best[i + 1][j + 1] + scoreOf(i, j)) places[head + i++] = head + j++;
    else if (best[i][j] === best[i + 1][j]) i++;
    else j++;
  return places;
}

/**
 * Replays a change to a table:
 * 1. find where each row of `from` went, both in `to` and in `current`;
 * 2. change or remove those rows in `current`;
 * 3. put each row that only `to` has after the row that it follows there.
 */
function replayRows(from: unknown[], to: unknown[], current: unknown[]): unknown[] | typeof CONFLICT {
  const [inTo, inCurrent] = [pairRows(from, to), pairRows(from, current)];
  // One group before the first row, then one for each row: that row, and those added after it.
  const groups = [[], ...current.map((row) => [row])] as unknown[][];
  for (const [i, row] of from.entries()) {
    if (inTo[i] >= 0 && isSame(row, to[inTo[i]])) continue;
    if (inCurrent[i] < 0 || mayBeAnother(row, current[inCurrent[i]])) return CONFLICT;
    const replayed = replayValue(row, to[inTo[i]], current[inCurrent[i]]);
    if (replayed === CONFLICT) return CONFLICT;
    groups[inCurrent[i] + 1] = inTo[i] < 0 ? [] : [replayed];
  }
  let group = 0;
  for (const [j, row] of to.entries()) {
    const i = inTo.indexOf(j);
    if (i < 0) groups[group].push(row);
    else if (inCurrent[i] >= 0) group = inCurrent[i] + 1;
  }
  return groups.flat();
}

function replayFields(from: Fields, to: Fields, current: Fields): Fields | typeof CONFLICT {
  const result: Fields = {};
  for (const field of Object.keys({ ...current, ...to, ...from })) {
    const value = replayValue(from[field], to[field], current[field], field);
    if (value === CONFLICT) return CONFLICT;
    if (value !== undefined) result[field] = value;
  }
  return result;
}

/** These refer to rows or cells by their position, so two changes to one cannot be combined. */
const BY_POSITION = ["covariances", "correlations", "table"];

function replayValue(from: unknown, to: unknown, current: unknown, field = ""): unknown {
  if (isSame(from, to)) return current;
  if (isSame(from, current)) return to;
  const all = [from, to, current];
  if (BY_POSITION.includes(field)) return CONFLICT;
  // An empty table is absent from its problem.
  if (all.some(Array.isArray)) return replayRows(...(all.map((rows) => rows ?? []) as Parameters<typeof replayRows>));
  return all.every(isObject) ? replayFields(...(all as Parameters<typeof replayFields>)) : CONFLICT;
}

/** Makes in `current` the change that leads `from` one problem `to` another, unless it has been changed in the same place. */
export function replayProblem(
  from: Problem | undefined,
  to: Problem | undefined,
  current: Problem | undefined,
): Problem | undefined {
  const result = replayValue(from, to, current);
  return result === CONFLICT ? undefined : (result as Problem | undefined);
}
