import type { ReactNode } from "react";
import type { Fault } from "../../../core/fault";
import { describeFault } from "../../../text/faults/describe";
import { Say } from "./Say";

export function Faults({ faults }: { faults: readonly Fault[] }): ReactNode {
  return faults.map((found, index) => (
    <p key={index} className="fault" role="alert">
      <Say it={describeFault(found)} />
    </p>
  ));
}
