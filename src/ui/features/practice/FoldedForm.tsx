import { type ReactNode, useSyncExternalStore } from "react";
import { TOOLS } from "../../../text/practice/tools";
import { PartDetails } from "../../shared/elements/PartDetails";
import { Say } from "../../shared/elements/Say";

/** The width under which `spread.css` puts the form above the steps and not beside them. */
const ONE_COLUMN = matchMedia("(max-width: 57.99rem)");

function onWidthChange(listener: () => void): () => void {
  ONE_COLUMN.addEventListener("change", listener);
  return () => ONE_COLUMN.removeEventListener("change", listener);
}

/** On a phone an exercise's form is closed, since the task states the data and the form would push the blanks down. */
export function FoldedForm({ children }: { children: ReactNode }): ReactNode {
  const isOneColumn = useSyncExternalStore(onWidthChange, () => ONE_COLUMN.matches);
  if (!isOneColumn) return children;
  return (
    <PartDetails part="data" className="folded-form">
      <summary>
        <Say it={TOOLS.data} />
      </summary>
      {children}
    </PartDetails>
  );
}
