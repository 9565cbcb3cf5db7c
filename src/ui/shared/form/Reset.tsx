import type { ReactNode } from "react";
import { clear, clearingsOf, undoClear } from "../../../state/clearing";
import type { SavedWork } from "../../../state/work";
import type { Message } from "../../../text/message";
import { Button } from "../elements/Button";

interface ResetProps {
  workKey: string;
  work: SavedWork;
  /** The data, or the answers of one method at one level. */
  scope: string;
  labels: [reset: Message, undo: Message];
}

/** Reset, and beside it the way to undo it. */
export function Reset({ workKey, work, scope, labels }: ResetProps): ReactNode {
  return (
    <>
      {clearingsOf(work).some((clearing) => clearing.scope === scope) && (
        <Button label={labels[1]} className="quiet" onClick={() => undoClear(workKey, scope)} />
      )}
      <Button label={labels[0]} className="quiet" onClick={() => clear(workKey, scope)} />
    </>
  );
}
