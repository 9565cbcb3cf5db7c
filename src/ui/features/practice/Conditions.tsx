import { type ReactNode, use } from "react";
import { LEVELS } from "../../../text/practice/modelling";
import { Button, Link } from "../../shared/elements/Button";
import { useSay } from "../../shared/elements/Say";
import { TunerContext } from "../../shared/sheet/contexts";

/** Leads a student with other conditions to the level where they write them. Conditions saved or linked still hold. */
export function Conditions(): ReactNode {
  const { tuning, tune } = use(TunerContext);
  const say = useSay();
  return tuning.conditions ? (
    <p className="hint">
      {say(LEVELS.savedConditions)} <Button label={LEVELS.usualConditions} onClick={() => tune({ conditions: "" })} />
    </p>
  ) : (
    <p className="hint">
      {say(LEVELS.otherConditions)} <Link to={{ params: { level: "model" } }}>{say(LEVELS.model)}</Link>
    </p>
  );
}
