import type { ReactNode } from "react";
import type { Fault } from "../../../core/fault";
import { lacksDatum, withInnerDatum } from "../../../core/network/datum";
import { editProblem } from "../../../state/problems";
import { NETWORK_SETTINGS } from "../../../text/editor";
import { Button } from "../../shared/elements/Button";

/** A network that lacks a datum gets inner constraints only when the reader asks for them. */
export function DatumOffer({ id, faults }: { id: string; faults: readonly Fault[] }): ReactNode {
  const adjustFreely = (): void =>
    editProblem(id, (problem) => ({ ...problem, network: problem.network && withInnerDatum(problem.network) }));
  return (
    lacksDatum(faults) && (
      <div className="buttons">
        <Button label={NETWORK_SETTINGS.adjustFreely} className="primary" onClick={adjustFreely} />
      </div>
    )
  );
}
