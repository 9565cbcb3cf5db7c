import { type ReactNode, use } from "react";
import type { AnswerCaution } from "../../../sheet/sheet";
import { CONVERGENCE } from "../../../text/steps/convergence";
import { Button } from "../../shared/elements/Button";
import { Say } from "../../shared/elements/Say";
import { TunerContext } from "../../shared/sheet/contexts";

/** Says that the Answer is that of an early iteration, and offers the converged one. */
export function Unconverged({ caution: { said, canConverge } }: { caution: AnswerCaution }): ReactNode {
  const { tune } = use(TunerContext);
  return (
    <p className="unconverged">
      <span>
        <Say it={said} />
      </span>
      {canConverge && (
        <Button
          label={CONVERGENCE.converge}
          className="no-print"
          onClick={() => tune({ iterations: "converge", shown: "" })}
        />
      )}
    </p>
  );
}
