import type { ReactNode } from "react";
import type { Outcome } from "../../../core/fault";
import type { Network } from "../../../core/problem/network";
import { GROSS } from "../../../core/tables/trials/trial";
import { entry } from "../../../core/worksheet/quantity";
import type { SolvedTask } from "../../../sheet/task";
import { useJob } from "../../../state/background";
import { editProblem } from "../../../state/problems";
import { phrase } from "../../../text/message";
import { PREVIEW } from "../../../text/table-preview";
import { OPTIONS, READING } from "../../../text/tables";
import { Button } from "../../shared/elements/Button";
import { Say } from "../../shared/elements/Say";

function missesGrossly(outcome: Outcome<SolvedTask>): boolean {
  if (!outcome.ok) return outcome.faults.some(({ code }) => code === "diverges");
  const { worksheet } = outcome.value.solution;
  return worksheet.has("varianceRatio") && worksheet.value(entry("varianceRatio")) > GROSS;
}

/** Before a gross misfit is put down to a blunder, offers the unit or the axes with which the field book fits. */
export function MisreadingOffer({
  id,
  network,
  outcome,
}: {
  id: string;
  network: Network | undefined;
  outcome: Outcome<SolvedTask> | undefined;
}): ReactNode {
  const job = useJob("misreading", network && outcome && missesGrossly(outcome) ? network : undefined);
  const found = job.outcome?.ok ? job.outcome.value : undefined;
  if (!found) return null;
  const option = [
    ...(found.angles ? [phrase(PREVIEW.otherAngles, { unit: phrase(OPTIONS[`angles ${found.angles}`]) })] : []),
    ...(found.isMirrored ? [phrase(PREVIEW.otherAxes)] : []),
  ];
  return (
    <div className="warning" role="status">
      <p className="hint">
        <Say it={READING.better} params={{ option }} />
      </p>
      <Button
        label={PREVIEW.readSo}
        className="primary"
        onClick={() => editProblem(id, (problem) => ({ ...problem, network: found.network }))}
      />
    </div>
  );
}
