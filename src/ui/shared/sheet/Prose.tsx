import { type ReactNode, use } from "react";
import type { SheetPart } from "../../../sheet/block";
import type { Prose, ProseItem } from "../../../sheet/prose";
import type { Sheet } from "../../../sheet/sheet";
import { EXERCISE } from "../../../text/exercise";
import { LanguageContext, Say } from "../elements/Say";
import { PracticePartsContext } from "./contexts";
import { Formula } from "./Symbols";

function Item({ item }: { item: ProseItem }): ReactNode {
  if (item.kind === "paragraph")
    return (
      <p>
        <Say it={item.said} />
      </p>
    );
  if (item.kind === "formula")
    return (
      <div className="formulas">
        <Formula tex={item.tex} />
      </div>
    );
  const List = item.isNumbered ? "ol" : "ul";
  return (
    <List>
      {item.items.map((said, index) => (
        <li key={index}>
          <Say it={said} />
        </li>
      ))}
    </List>
  );
}

export function ProseView({ prose, className = "" }: { prose: Prose; className?: string }): ReactNode {
  return (
    <div className={`prose ${className}`}>
      {prose[use(LanguageContext)].map((item, index) => (
        <Item key={index} item={item} />
      ))}
    </div>
  );
}

/** The letter of a part, what it asks, and its folded hint. */
export function PartText({
  part: { label, text, hint },
  showsHint,
}: {
  part: SheetPart;
  showsHint: boolean;
}): ReactNode {
  return (
    <>
      <span className="part-label">{label})</span>
      <div>
        <ProseView prose={text} />
        {showsHint && hint && (
          <details className="part-hint no-print">
            <summary>
              <Say it={EXERCISE.hint} />
            </summary>
            <ProseView prose={hint} />
          </details>
        )}
      </div>
    </>
  );
}

/** An exercise's parts a, b, c, each with its points and, while practising, its hint and its progress. */
export function PartList({ sheet, parts }: { sheet: Sheet; parts: SheetPart[] }): ReactNode {
  const PartProgress = use(PracticePartsContext)?.PartProgress;
  return (
    <ol className="parts">
      {parts.map((part) => (
        <li key={part.label} data-part={part.label}>
          <PartText part={part} showsHint={sheet.mode === "practice"} />
          <small>
            <Say it={EXERCISE.points} params={{ count: part.points }} />
          </small>
          {PartProgress && <PartProgress sheet={sheet} part={part} />}
        </li>
      ))}
    </ol>
  );
}
