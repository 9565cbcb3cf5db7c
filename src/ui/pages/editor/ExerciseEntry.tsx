import type { ReactNode } from "react";
import type { Fault } from "../../../core/fault";
import { AUTHOR_ENTRY } from "../../../text/author-entry";
import { Link } from "../../shared/elements/Button";
import { FaultText } from "../../shared/elements/FaultText";
import { useSay } from "../../shared/elements/Say";

/** The way to the page where a problem's statement, figure, parts and draws are written. */
export function ExerciseLink({ isExercise }: { isExercise: boolean }): ReactNode {
  return (
    <Link to={{ view: "write" }} className="button quiet">
      {useSay()(isExercise ? AUTHOR_ENTRY.open : AUTHOR_ENTRY.start)}
    </Link>
  );
}

/** Says which fields of an exercise are not shown because of a fault. */
export function SetAside({ faults }: { faults: Fault[] }): ReactNode {
  const say = useSay();
  if (faults.length === 0) return null;
  return (
    <p className="warning" role="status">
      {say(AUTHOR_ENTRY.setAside)} <FaultText fault={faults[0]} />{" "}
      <Link to={{ view: "write" }}>{say(AUTHOR_ENTRY.open)}</Link>
    </p>
  );
}
