import { type ReactNode, useEffect } from "react";
import { Slider } from "../../shared/form/Slider";
import { EquationParts } from "./EquationParts";
import { NetworkParts } from "./NetworkParts";
import type { PartProps } from "./Settings";
import { Toolbar } from "./Toolbar";

export function EditorForm(part: PartProps): ReactNode {
  const { problem, faults } = part;
  // A fault that appears above the row being typed would push it, and its buttons, out of sight.
  useEffect(() => {
    if (faults.length > 0) document.activeElement?.closest(".editor .line")?.scrollIntoView({ block: "nearest" });
  }, [faults.length]);
  return (
    <div className="editor">
      <Toolbar {...part} />
      {problem.network ? <NetworkParts {...part} network={problem.network} /> : <EquationParts {...part} />}
      <Slider />
    </div>
  );
}
