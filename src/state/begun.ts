import { useEffect, useState } from "react";
import { Refusal } from "../core/fault";
import type { WorkProgress } from "../core/learning/progress";
import { answersByScope } from "./clearing";
import { isSame } from "./is-same";
import type { RouteChange } from "./route";
import { onRecordChange, readRecord, recordKeys } from "./storage";
import { subjectOfWork, type WorkSubject } from "./subjects";
import { DATA_SCOPE, readWork } from "./work";
import { placeOfWork, WORK_FOLDER } from "./work-key";

/** One thing that the reader has begun: an exercise by one method at one level, or changed data. */
export interface BegunWork {
  key: string;
  scope: string;
  subject: WorkSubject;
  /** How many blanks and formulas are filled in. */
  entries: number;
  changedAt: number;
  /** Absent for work on a link that an earlier release saved without the link. */
  route?: RouteChange;
  /** Absent until the answers are marked, and where the data are faulty. */
  progress?: WorkProgress;
}

function routeTo(key: string, subject: WorkSubject, scope: string, method?: string): RouteChange | undefined {
  const { variant, copy } = placeOfWork(key);
  const { link: data } = readWork(key);
  if (copy && !data && !/^(moved|backup)/.test(copy)) return undefined;
  const params = { ...subject.route.params, variant, data, copy };
  if (scope === DATA_SCOPE) return { ...subject.route, params };
  const isOther = method !== undefined && subject.methods.indexOf(method) > 0;
  const level = scope.split("/")[1];
  return { ...subject.route, view: "practice", params: { ...params, method: isOther ? method : undefined, level } };
}

/** Earlier releases kept the time of the last answer in a record beside the work. */
function earlierTime(key: string): number {
  const record = readRecord<{ changedAt?: unknown } | null>({ empty: null, isSound: () => true }, `progress/${key}`);
  return Number(record?.changedAt) || 0;
}

async function begunIn(key: string): Promise<BegunWork[]> {
  const { inputs, tuning, answers, changedAt } = readWork(key);
  const counts = [...answersByScope(answers)].map(([scope, inScope]) => ({
    scope,
    entries: Object.keys(inScope).length,
  }));
  if (counts.length === 0 && !isSame({ ...inputs, ...tuning }, {})) counts.push({ scope: DATA_SCOPE, entries: 0 });
  const subject = counts.length > 0 ? await subjectOfWork(key) : undefined;
  if (!subject) return [];
  return counts.map(({ scope, entries }) => {
    const route = routeTo(key, subject, scope, scope.split("/")[0]);
    return { key, scope, subject, entries, route, changedAt: changedAt?.[scope] ?? earlierTime(key) };
  });
}

/** Everything begun, the latest first, not yet marked. */
export async function listBegun(): Promise<BegunWork[]> {
  const all = await Promise.all(recordKeys(WORK_FOLDER).map(begunIn));
  return all.flat().sort((first, second) => second.changedAt - first.changedAt);
}

/** The same with its progress, and a route to the step where it goes on. Nothing of this is stored, so it is never stale. */
export async function withProgress(begun: BegunWork): Promise<BegunWork> {
  const { key, scope, subject } = begun;
  if (scope === DATA_SCOPE || !begun.route) return begun;
  const [method, level] = scope.split("/");
  const { markedProgress } = await import("./marked-progress");
  // Leaving an observation out can turn the method that was asked for into the general one.
  for (const asked of subject.methods.includes(method) || subject.methods.length === 0 ? [method] : subject.methods)
    try {
      const solved = await subject.solve(asked);
      if (solved.solution.model.method !== method) continue;
      const progress = markedProgress(solved, key, level === "model");
      const route = routeTo(key, subject, scope, asked);
      const step = progress.formulas === undefined ? progress.step?.toString() : undefined;
      return { ...begun, progress, route: { ...route, params: { ...route?.params, step } } };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  return begun;
}

/** Lists what is begun at once, and marks those that `isWanted` one at a time, so that the page stays responsive. */
export function useBegun(isWanted?: (begun: BegunWork) => boolean): BegunWork[] | undefined {
  const [all, setAll] = useState<BegunWork[]>();
  useEffect(() => {
    let run = 0;
    const refresh = async (): Promise<void> => {
      const thisRun = ++run;
      let list = (await listBegun()).filter(isWanted ?? Boolean);
      for (let index = 0; thisRun === run; index++) {
        setAll(list);
        if (index === list.length) return;
        await new Promise((resolve) => setTimeout(resolve));
        list = list.with(index, await withProgress(list[index]));
      }
    };
    void refresh();
    const stop = onRecordChange(() => void refresh());
    return () => {
      run++;
      stop();
    };
  }, [isWanted]);
  return all;
}
