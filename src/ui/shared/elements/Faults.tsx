import type { ReactNode } from "react";
import type { Fault } from "../../../core/fault";
import { FaultText } from "./FaultText";

export function Faults({ faults }: { faults: readonly Fault[] }): ReactNode {
  return faults.map((found, index) => (
    <p key={index} className="fault" role="alert">
      <FaultText fault={found} />
    </p>
  ));
}
