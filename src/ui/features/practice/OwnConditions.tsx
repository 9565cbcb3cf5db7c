import { type ReactNode, use, useState } from "react";
import { attempt, type Fault, listed } from "../../../core/fault";
import { withOwnConditions } from "../../../core/restate/conditions";
import type { Sheet } from "../../../sheet/sheet";
import { SECTION_NAMES } from "../../../text/faults/places";
import { CONTROLS } from "../../../text/page";
import { Button } from "../../shared/elements/Button";
import { Faults } from "../../shared/elements/Faults";
import { Say, useSay } from "../../shared/elements/Say";
import { TunerContext } from "../../shared/sheet/contexts";

/** Lets a student who wrote other, equivalent conditions be marked against those. */
export function OwnConditions({ sheet }: { sheet: Sheet }): ReactNode {
  const { tuning, tune } = use(TunerContext);
  const say = useSay();
  const { problem } = sheet.task;
  const [draft, setDraft] = useState<string>();
  const [faults, setFaults] = useState<Fault[]>([]);
  const text = draft ?? sheet.problem.equations?.join("\n") ?? "";
  const apply = (): void => {
    const lines = text.split("\n").filter((line) => line.trim() !== "");
    const checked = attempt(() => withOwnConditions(problem, lines));
    setFaults(checked.ok ? [] : checked.faults);
    if (checked.ok) tune({ conditions: lines.join("\n") });
  };
  return (
    <details>
      <summary>
        <Say it={CONTROLS.ownConditions} />
      </summary>
      <p className="hint">
        <Say
          it={CONTROLS.conditionsHint}
          params={{ names: listed(sheet.solution.model.observations.map(({ name }) => name)) }}
        />
      </p>
      <textarea
        className="code"
        rows={4}
        spellCheck={false}
        autoCapitalize="off"
        aria-label={say(SECTION_NAMES.equations)}
        value={text}
        onChange={({ target }) => setDraft(target.value)}
      />
      <Faults faults={faults} />
      <div className="buttons">
        <Button label={CONTROLS.useConditions} onClick={apply} />
        {tuning.conditions && (
          <Button
            label={CONTROLS.usualConditions}
            onClick={() => {
              setDraft(undefined);
              setFaults([]);
              tune({ conditions: "" });
            }}
          />
        )}
      </div>
    </details>
  );
}
