import type { ReactNode } from "react";
import type { Fault } from "../../../core/fault";
import type { Problem } from "../../../core/problem/problem";
import { knownSoFar, nextNeeded } from "../../../sheet/so-far";
import { useNotation } from "../../../state/settings";
import { NEXT } from "../../../text/starters";
import { Say } from "../../shared/elements/Say";

export function NextNeeded({ problem, fault }: { problem: Problem; fault: Fault }): ReactNode {
  return (
    <p className="banner next" role="status">
      <b>
        <Say it={NEXT.next} />:
      </b>{" "}
      <Say it={nextNeeded(problem, fault)} />
    </p>
  );
}

/** In the solution's place while there is none: what has been understood, and what is needed next. */
export function SoFar({ problem, fault }: { problem: Problem; fault?: Fault }): ReactNode {
  const known = knownSoFar(problem, useNotation());
  return (
    <div className="so-far">
      {known.map((said, index) => (
        <p key={index}>
          <Say it={said} />
        </p>
      ))}
      {fault && <NextNeeded problem={problem} fault={fault} />}
      <p className="hint">
        <Say it={NEXT.appears} />
      </p>
    </div>
  );
}
