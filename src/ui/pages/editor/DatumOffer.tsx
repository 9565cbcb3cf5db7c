import type { ReactNode } from "react";
import type { Fault } from "../../../core/fault";
import { lacksDatum, openMotions, withInnerDatum } from "../../../core/network/datum";
import { editProblem } from "../../../state/problems";
import { NETWORK_SETTINGS } from "../../../text/editor";
import { phrase } from "../../../text/message";
import { DATUM, MOTION_NAMES } from "../../../text/steps/datum";
import { Button } from "../../shared/elements/Button";
import { Say } from "../../shared/elements/Say";

interface OfferProps {
  id: string;
  faults: readonly Fault[];
  /** Where there is room, it says what the defect is. */
  explains?: boolean;
}

/** A network that lacks a datum gets inner constraints only when the reader asks for them. */
export function DatumOffer({ id, faults, explains }: OfferProps): ReactNode {
  if (!lacksDatum(faults)) return null;
  const motions = openMotions(faults).map((motion) => phrase(MOTION_NAMES[motion]));
  const adjustFreely = (): void =>
    editProblem(id, (problem) => ({ ...problem, network: problem.network && withInnerDatum(problem.network) }));
  return (
    <>
      {explains && (
        <p>
          <Say it={DATUM.defect} params={{ count: motions.length, motions }} /> <Say it={DATUM.offer} />
        </p>
      )}
      <div className="buttons">
        <Button label={NETWORK_SETTINGS.adjustFreely} className="primary" onClick={adjustFreely} />
      </div>
    </>
  );
}
