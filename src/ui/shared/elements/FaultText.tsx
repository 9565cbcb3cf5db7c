import { type ReactNode, Suspense, use } from "react";
import type { Fault } from "../../../core/fault";
import { lazy } from "../../../core/remember";
import { readable } from "../../../examples/contents";
import type { Message } from "../../../text/message";
import { Say } from "./Say";

/** The sentences for all faults are large, and a page opens without a fault. They are fetched just after it is drawn. */
export const loadFaultSentences = lazy(() => readable(import("../../../text/faults/describe")));

interface FaultTextProps {
  fault: Fault;
  /** Leave out the place, as under the field that the fault is about. */
  isCauseOnly?: boolean;
  /** A sentence that takes the fault's words as its parameter {warning}. */
  within?: Message;
}

function Worded({ fault, isCauseOnly, within }: FaultTextProps): ReactNode {
  const { causeOf, describeFault } = use(loadFaultSentences());
  const said = isCauseOnly ? causeOf(fault) : describeFault(fault);
  return within ? <Say it={within} params={{ warning: said }} /> : <Say it={said} />;
}

/** A fault in words. Code that an example's page loads must use this, and not import `text/faults/describe`. */
export function FaultText(props: FaultTextProps): ReactNode {
  return (
    <Suspense fallback="…">
      <Worded {...props} />
    </Suspense>
  );
}
