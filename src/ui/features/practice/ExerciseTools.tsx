import "../../styles/exercise-tools.css";
import { type ReactNode, use, useMemo } from "react";
import { needsAllDigits } from "../../../core/marking/follow";
import { canChooseLevel, hasModelLevel } from "../../../sheet/practice/levels";
import { type PagePart, setOpen, useIsOpen } from "../../../state/open-parts";
import { useRoute } from "../../../state/route";
import type { Message, Params } from "../../../text/message";
import { FORM } from "../../../text/page";
import { HOMEWORK } from "../../../text/practice/homework";
import { LEVELS } from "../../../text/practice/modelling";
import { TOOLS } from "../../../text/practice/tools";
import { Button } from "../../shared/elements/Button";
import { PartDetails } from "../../shared/elements/PartDetails";
import { Say, useSay } from "../../shared/elements/Say";
import { LevelChoice } from "../../shared/form/LevelChoice";
import { NewNumbers, Variant } from "../../shared/form/Variant";
import { MethodChoiceContext } from "../../shared/sheet/contexts";
import type { ViewProps } from "../../shared/sheet/open-task";
import { RecipeButton } from "../recipe/RecipeButton";
import { ShareButton } from "../spread/ShareButton";
import { Homework } from "./Homework";
import { useExercise } from "./state";

const PANELS = ["homework", "data", "options", "rules"] satisfies PagePart[];
type Panel = (typeof PANELS)[number];

/** Opens its panel under the row, and closes the others. */
function PanelButton({ panel, label, params }: { panel: Panel; label: Message; params?: Params }): ReactNode {
  const isOpen = useIsOpen(panel);
  return (
    <Button
      label={label}
      params={params}
      className={`quiet opens-panel for-${panel}`}
      aria-expanded={isOpen}
      aria-controls={`panel-${panel}`}
      onClick={() => PANELS.forEach((each) => setOpen(each, each === panel && !isOpen))}
    />
  );
}

/** Its content stays in the page while it is closed. Its button in the row takes the place of a summary. */
function ToolPanel({ panel, children }: { panel: Panel; children: ReactNode }): ReactNode {
  return (
    <PartDetails part={panel} id={`panel-${panel}`} className={`tool-panel for-${panel}`}>
      <summary hidden />
      {children}
    </PartDetails>
  );
}

function Rules({ sheet: { solution } }: Pick<ViewProps, "sheet">): ReactNode {
  const { steps } = useExercise();
  const isOpen = useIsOpen("rules");
  // Finding this out solves the problem many times, so it waits until the rules are opened.
  const keepsDigits = useMemo(
    () =>
      isOpen &&
      needsAllDigits(
        solution,
        steps.flatMap(({ blanks }) => blanks),
      ),
    [isOpen, solution, steps],
  );
  return (
    <ul>
      {[
        TOOLS.start,
        TOOLS.enter,
        TOOLS.units,
        TOOLS.rounding,
        ...(keepsDigits ? [TOOLS.allDigits] : []),
        TOOLS.results,
        TOOLS.hint,
      ].map((rule) => (
        <li key={rule[0]}>
          <Say it={rule} />
        </li>
      ))}
    </ul>
  );
}

/** One row between the task and the steps. All that an exercise offers beside its blanks is one click away in it. */
export function ExerciseTools({ openTask, sheet, form }: ViewProps & { form: ReactNode }): ReactNode {
  const say = useSay();
  const { modelLevel } = useExercise();
  const { level, variant = "" } = useRoute(({ params }) => params);
  const methodChoice = use(MethodChoiceContext);
  const isCalculatorOpen = useIsOpen("calculator");
  const hasLevels = hasModelLevel(sheet);
  return (
    <div className="exercise-tools no-print">
      <div className="buttons" role="group" aria-label={say(TOOLS.title)}>
        {!modelLevel && <PanelButton panel="homework" label={HOMEWORK.title} />}
        {form && <PanelButton panel="data" label={TOOLS.data} />}
        <PanelButton panel="options" label={variant ? TOOLS.optionsOfVariant : TOOLS.options} params={{ variant }} />
        <PanelButton panel="rules" label={TOOLS.rules} />
        {/* Tools that open no panel under the row follow. */}
        <Button
          label={TOOLS.calculator}
          className="quiet"
          aria-expanded={isCalculatorOpen}
          onClick={() => setOpen("calculator", !isCalculatorOpen)}
        />
        {openTask.showsNewNumbers && <NewNumbers className="quiet" />}
        <RecipeButton sheet={sheet} />
        <ShareButton openTask={openTask} sheet={sheet} className="quiet" />
      </div>
      {!modelLevel && (
        <ToolPanel panel="homework">
          <Homework sheet={sheet} />
        </ToolPanel>
      )}
      {form && (
        <ToolPanel panel="data">
          <section className="form" aria-label={say(FORM.data)}>
            {form}
          </section>
        </ToolPanel>
      )}
      <ToolPanel panel="options">
        {methodChoice}
        {canChooseLevel(sheet) && <LevelChoice />}
        <div className="buttons actions">
          <Variant />
          {openTask.actions}
        </div>
      </ToolPanel>
      <ToolPanel panel="rules">
        <Rules sheet={sheet} />
      </ToolPanel>
      {level === "model" && !hasLevels && <p className="hint">{say(LEVELS.none)}</p>}
    </div>
  );
}
