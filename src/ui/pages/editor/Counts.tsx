import { type ReactNode, useMemo } from "react";
import { attempt } from "../../../core/fault";
import { readCount } from "../../../core/problem/compile";
import { countsOf } from "../../../core/problem/equations";
import { METHODS } from "../../../core/problem/methods";
import type { Problem } from "../../../core/problem/problem";
import { inEquations } from "../../../core/results/in-equations";
import { COUNTS } from "../../../text/editor";
import { type Phrase, phrase } from "../../../text/message";
import { Say, Tex } from "../../shared/elements/Say";
import { type PartProps, ProblemSetting } from "./Settings";
import { trimmed } from "./table-rows";
import { usedCounts } from "./used-counts";

function whatIsMissing(
  { method }: Problem,
  { n, u, d, equations, n0, needed }: ReturnType<typeof countsOf>,
): Phrase | undefined {
  if (n0 === undefined || needed === undefined) return phrase(COUNTS.askN0);
  if (METHODS[method].hasObservationEquations && u - d < n0) return phrase(COUNTS.unknowns, { count: n0 - u + d });
  const params = { r: n - n0, count: Math.abs(needed - equations) };
  if (METHODS[method].hasObservationEquations && equations <= needed) return undefined;
  if (equations === needed) return phrase(COUNTS.enough);
  return phrase(
    equations > needed ? COUNTS.surplus : !METHODS[method].hasUnknowns ? COUNTS.conditions : COUNTS.equations,
    params,
  );
}

/** n, n₀, u and r without the observations that are left out, and what is still missing. */
export function Counts(part: PartProps): ReactNode {
  const problem = useMemo(() => {
    const typed = trimmed(part.problem);
    const written = typed.table && attempt(() => inEquations(typed).problem);
    return written?.ok ? written.value : typed;
  }, [part.problem]);
  const used = useMemo(() => usedCounts(problem), [problem]);
  // A table that cannot be written out yet has no counts.
  if (problem.table) return null;
  const stated = attempt(() => readCount(problem.n0 ?? "", 0, problem.observations?.length ?? 0));
  const counts = countsOf(problem, stated.ok ? stated.value : undefined);
  const { n, u, d } = counts;
  const n0 = counts.n0 || undefined;
  const r = (n0 === undefined ? counts.equations - u + d : n - n0) - (n - used.n);
  const missing = n > 0 && !part.problem.table && whatIsMissing(problem, counts);
  return (
    <div className="counts">
      {!METHODS[problem.method].hasObservationEquations && <ProblemSetting {...part} field="n0" />}
      <p role="status">
        <Tex
          tex={`n = ${used.n} \\quad n_0 = ${n0 ?? "{?}"} \\quad u = ${used.u} \\quad r = ${r < 0 || (n0 === undefined && counts.equations === 0) ? "{?}" : r}`}
        />
        {missing && (
          <span className="hint">
            <Say it={missing} />
          </span>
        )}
      </p>
    </div>
  );
}
