import type { ReactNode } from "react";
import { reset, type SavedWork, undoReset, type WorkPart } from "../../../state/work";
import type { Message } from "../../../text/message";
import { Button } from "../elements/Button";

interface ResetProps {
  workKey: string;
  work: SavedWork;
  parts: WorkPart[];
  labels: [reset: Message, undo: Message];
}

/** Reset, and beside it the way to undo it. */
export function Reset({ workKey, work, parts, labels }: ResetProps): ReactNode {
  return (
    <>
      {parts.some((part) => work.cleared?.[part]) && (
        <Button label={labels[1]} className="quiet" onClick={() => undoReset(workKey, parts)} />
      )}
      <Button label={labels[0]} className="quiet" onClick={() => reset(workKey, parts)} />
    </>
  );
}
