import { groupBy } from "../core/lists";
import { isSame } from "./is-same";
import {
  changeData,
  type Clearing,
  DATA_SCOPE,
  type SavedAnswers,
  type SavedWork,
  scopeOfAnswer,
  updateWork,
} from "./work";

/** For each scope. More would only fill the browser's storage. */
const MOST_CLEARINGS = 10;

export function answersByScope(answers: SavedAnswers): Map<string, SavedAnswers> {
  const groups = groupBy(Object.entries(answers), ([key]) => scopeOfAnswer(key));
  return new Map([...groups].map(([scope, entries]) => [scope, Object.fromEntries(entries)]));
}

/** All that can be brought back, the oldest first. */
export function clearingsOf({ cleared: { inputs, tuning, answers = {} } = {}, clearings = [] }: SavedWork): Clearing[] {
  return [
    ...(inputs || tuning ? [{ scope: DATA_SCOPE, inputs, tuning }] : []),
    ...[...answersByScope(answers)].map(([scope, inScope]) => ({ scope, answers: inScope })),
    ...clearings,
  ];
}

/** What a scope holds now, or nothing if it is empty. */
function contentOf({ inputs, tuning, rowOrder, answers }: SavedWork, scope: string): Clearing | undefined {
  if (scope === DATA_SCOPE)
    return isSame({ ...inputs, ...tuning }, {}) ? undefined : { scope, inputs, tuning, rowOrder };
  const inScope = answersByScope(answers).get(scope);
  return inScope && { scope, answers: inScope };
}

function withClearings(
  work: SavedWork,
  scope: string,
  change: (inScope: Clearing[]) => Clearing[],
): Partial<SavedWork> {
  const all = clearingsOf(work);
  const inScope = change(all.filter((clearing) => clearing.scope === scope)).slice(-MOST_CLEARINGS);
  return { cleared: undefined, clearings: [...all.filter((clearing) => clearing.scope !== scope), ...inScope] };
}

/** Empties one scope: the data, or the answers of one method at one level. What it held can be brought back. */
export function clear(key: string, scope: string): void {
  (scope === DATA_SCOPE ? changeData : updateWork)(key, (work: SavedWork) => {
    const content = contentOf(work, scope);
    if (!content) return {};
    const kept = withClearings(work, scope, (inScope) => [...inScope, content]);
    if (scope === DATA_SCOPE) return { ...kept, inputs: {}, tuning: {}, rowOrder: undefined };
    const others = Object.entries(work.answers).filter(([name]) => scopeOfAnswer(name) !== scope);
    return { ...kept, answers: Object.fromEntries(others) };
  });
}

/** Brings back what the last clearing of a scope removed. What was typed since stays. */
export function undoClear(key: string, scope: string): void {
  (scope === DATA_SCOPE ? changeData : updateWork)(key, (work: SavedWork) => {
    const last = clearingsOf(work).findLast((clearing) => clearing.scope === scope);
    if (!last) return {};
    const { inputs = {}, tuning = {}, rowOrder, answers } = last;
    const kept = withClearings(work, scope, (inScope) => inScope.slice(0, -1));
    if (scope !== DATA_SCOPE) return { ...kept, answers: { ...answers, ...work.answers } };
    const since = contentOf(work, scope);
    if (!since || work.rowOrder === rowOrder)
      return { ...kept, rowOrder, inputs: { ...inputs, ...work.inputs }, tuning: { ...tuning, ...work.tuning } };
    // The two have different rows and cannot be combined, so what was typed since becomes a clearing in its turn.
    return { ...withClearings(work, scope, (inScope) => [since, ...inScope.slice(0, -1)]), inputs, tuning, rowOrder };
  });
}
