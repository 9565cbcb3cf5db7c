import { type KeyboardEvent, type ReactNode, useEffect } from "react";
import { travel } from "../../../state/problems";
import { Slider } from "../../shared/form/Slider";
import { EquationParts } from "./EquationParts";
import { NetworkParts } from "./NetworkParts";
import type { PartProps } from "./Settings";
import { Toolbar } from "./Toolbar";

function onUndoKey(event: KeyboardEvent, id: string): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  travel(id, key === "y" || event.shiftKey ? "future" : "past");
}

export function EditorForm(part: PartProps): ReactNode {
  const { id, problem, faults } = part;
  // A fault that appears above the row being typed would push it, and its buttons, out of sight.
  useEffect(() => {
    if (faults.length > 0) document.activeElement?.closest(".editor .line")?.scrollIntoView({ block: "nearest" });
  }, [faults.length]);
  return (
    <div className="editor" onKeyDown={(event) => onUndoKey(event, id)}>
      <Toolbar {...part} />
      {problem.network ? <NetworkParts {...part} network={problem.network} /> : <EquationParts {...part} />}
      <Slider />
    </div>
  );
}
