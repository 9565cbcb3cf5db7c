import type { KeyboardEvent, ReactNode } from "react";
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
  const { id, problem } = part;
  return (
    <div className="editor" onKeyDown={(event) => onUndoKey(event, id)}>
      <Toolbar {...part} />
      {problem.network ? <NetworkParts {...part} network={problem.network} /> : <EquationParts {...part} />}
      <Slider />
    </div>
  );
}
