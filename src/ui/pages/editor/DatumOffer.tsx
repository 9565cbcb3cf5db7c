import type { ReactNode } from "react";
import { type Fault, listed } from "../../../core/fault";
import { lacksDatum, openMotions, withInnerDatum } from "../../../core/network/datum";
import { withKnownPointsFixed } from "../../../core/network/known-points";
import { editProblem, readProblem } from "../../../state/problems";
import { NETWORK_SETTINGS } from "../../../text/editor-network";
import { phrase } from "../../../text/message";
import { DATUM, MOTION_NAMES } from "../../../text/steps/datum";
import { AFTER_READING } from "../../../text/table-preview";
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
  const network = readProblem(id)?.network;
  const held = network && withKnownPointsFixed(network, openMotions(faults));
  const known = held?.points.filter(({ fixed }) => fixed).map(({ name }) => name) ?? [];
  return (
    <>
      {explains && (
        <p>
          <Say it={DATUM.defect} params={{ count: motions.length, motions }} /> <Say it={DATUM.offer} />
        </p>
      )}
      <div className="buttons">
        {held && (
          <Button
            label={known.length === 2 ? AFTER_READING.fixTwo : AFTER_READING.fix}
            params={{ names: listed(known), first: known[0], last: known[known.length - 1] }}
            className="primary"
            onClick={() => editProblem(id, (problem) => ({ ...problem, network: held }))}
          />
        )}
        <Button label={NETWORK_SETTINGS.adjustFreely} className={held ? undefined : "primary"} onClick={adjustFreely} />
      </div>
    </>
  );
}
