import type { ReactNode } from "react";
import { displaysIn } from "../../../sheet/blanks";
import type { Block } from "../../../sheet/block";
import { QUANTITY_NAMES } from "../../../text/quantities";
import { Say } from "../../shared/elements/Say";

/** Says in words what a fold of optional working holds, where that is one quantity. */
export function FoldName({ block }: { block: Block }): ReactNode {
  const displays = displaysIn(block);
  const name = displays.length === 1 && QUANTITY_NAMES[displays[0].id];
  return (
    name && (
      <small className="fold-name">
        <Say it={name} />
      </small>
    )
  );
}
