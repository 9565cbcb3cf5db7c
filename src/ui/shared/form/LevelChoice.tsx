import type { ReactNode } from "react";
import { go, useRoute } from "../../../state/route";
import { LEVELS } from "../../../text/practice/modelling";
import { Choice } from "../elements/Choice";
import { useSay } from "../elements/Say";

/** Whether an exercise gives its equations or asks for them. The address holds it, so links and class sets do too. */
export function LevelChoice(): ReactNode {
  const say = useSay();
  const isModel = useRoute(({ params }) => params.level === "model");
  return (
    <Choice
      label={LEVELS.label}
      value={isModel ? "model" : ""}
      options={[
        ["", say(LEVELS.given)],
        ["model", say(LEVELS.model)],
      ]}
      onChange={(level) => go({ params: { level } })}
    />
  );
}
