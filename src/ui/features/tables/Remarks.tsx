import type { ReactNode } from "react";
import type { Fault, FaultCode } from "../../../core/fault";
import { describeFault } from "../../../text/faults/describe";
import { useSay } from "../../shared/elements/Say";

/** The remarks that ask the reader to check something. The others only say what was done. */
const WARNINGS: FaultCode[] = [
  "grossMisfit",
  "checkDisagrees",
  "moreChecksDisagree",
  "startDisagrees",
  "missingValues",
  "datesForNames",
  "severalForesights",
  "sameSetUp",
  "noInstrumentHeight",
  "noTargetHeight",
  "feetBesideMetres",
];

/** One list item for each remark. */
export function Remarks({ remarks }: { remarks: Fault[] }): ReactNode {
  const say = useSay();
  return remarks.map((remark, i) => (
    <li key={i} className={WARNINGS.includes(remark.code) ? "warning" : undefined}>
      {say(describeFault(remark))}
    </li>
  ));
}
