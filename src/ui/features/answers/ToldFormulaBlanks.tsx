import { createContext, type ReactNode, use } from "react";
import type { FeedbackLevel } from "../../../core/assignments/assignment";
import type { MarkedFormulas } from "../../../sheet/assignments/asked-formulas";
import type { FormulaBlanksProps } from "../../shared/sheet/contexts";
import { FormulaBlanks } from "../modelling/FormulaBlanks";
import { ModellingContext, useModelling } from "../modelling/state";

export const FeedbackContext = createContext<FeedbackLevel>("none");

/** Under the equations Practice says whether they are sound and what they lack. Here the level of feedback decides. */
export function ToldFormulaBlanks(props: FormulaBlanksProps): ReactNode {
  const modelling = useModelling();
  const feedback = use(FeedbackContext);
  if (props.block.blanks !== "equations") return <FormulaBlanks {...props} />;
  const marked = modelling.student as MarkedFormulas;
  const student = {
    ...marked,
    solved: marked.isSound && feedback !== "none" ? marked.solved : undefined,
    // With the unknowns given, an empty set of equations already has a shortfall, which would tell how many it takes.
    shortfalls: feedback === "full" && marked.verdicts.size > 0 ? marked.shortfalls : [],
  };
  return (
    <ModellingContext value={{ ...modelling, student }}>
      <FormulaBlanks {...props} />
    </ModellingContext>
  );
}
