import { memo, type ReactNode, use, useCallback, useEffect, useState } from "react";
import { plainTex } from "../../../core/formula/plain";
import type { Block } from "../../../sheet/block";
import { foldedLine } from "../../../sheet/output/folded-line";
import type { Sheet } from "../../../sheet/sheet";
import { TASK } from "../../../text/steps/task";
import { Say, Tex } from "../elements/Say";
import { type BlockProps, BlockView } from "./BlockView";
import { watchInView, whenIdle } from "./catch-up";
import { PracticePartsContext } from "./contexts";
import { Fold } from "./Fold";

const HeldBlock = memo(
  function HeldBlock({ sheet, block }: BlockProps & { isWaiting: boolean }): ReactNode {
    return <BlockView sheet={sheet} block={block} />;
  },
  (before, next) => next.isWaiting || (before.sheet === next.sheet && before.block === next.block),
);

export function blockClass({ kind, tag }: Block): string {
  return `block is-${kind}${tag ? " is-tagged" : ""}`;
}

/** A block in view follows each keystroke; one out of view keeps its numbers until typing pauses. */
function LiveBlock({ sheet, block }: BlockProps): ReactNode {
  const [isInView, setInView] = useState(true);
  const [caughtUp, setCaughtUp] = useState(sheet);
  const isWaiting = !isInView && caughtUp !== sheet;
  const watch = useCallback((element: HTMLDivElement) => watchInView(element, setInView), []);
  useEffect(() => (isWaiting ? whenIdle(() => setCaughtUp(sheet)) : undefined), [isWaiting, sheet]);
  return (
    <div ref={watch} className={blockClass(block)}>
      <HeldBlock sheet={sheet} block={block} isWaiting={isWaiting} />
    </div>
  );
}

/** Keys that keep a block's place on the page when another appears before it. */
export function keyed(blocks: Block[]): [string, Block][] {
  const seen = new Map<string, number>();
  return blocks.map((block) => {
    const name = block.kind === "control" ? block.control : (block.anchor ?? block.kind);
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return [`${name} ${seen.get(name)}`, block];
  });
}

/** A folded block's one line: what it holds, how that is computed, and how large it is. */
function FoldedLine({ sheet, block }: BlockProps): ReactNode {
  const { symbols, formula, size, unit } = foldedLine(sheet, block);
  const FoldName = use(PracticePartsContext)?.FoldName;
  return (
    <>
      <span>
        {/* MathML gives the fold no name, and the line may hold nothing else. */}
        <span role="img" aria-label={plainTex(symbols)}>
          <Tex tex={symbols} />
        </span>
        {formula && (
          <span className="formula-in-fold">
            <Tex tex={`{} = ${formula}`} />
          </span>
        )}
      </span>
      {FoldName && <FoldName block={block} />}
      {unit && (
        <small>
          <Say it={unit} />
        </small>
      )}
      {size && <small>{size}</small>}
      {block.isOptional && (
        <small>
          <Say it={TASK.optional} />
        </small>
      )}
    </>
  );
}

function PlacedBlock({ sheet, block }: BlockProps): ReactNode {
  const live = <LiveBlock sheet={sheet} block={block} />;
  if (!block.isOptional && !block.isFolded) return live;
  return (
    <div className={block.isOptional ? "no-print" : undefined}>
      {block.isFolded ? (
        <Fold summary={<FoldedLine sheet={sheet} block={block} />}>{live}</Fold>
      ) : (
        <>
          <p className="optional-sign">
            <Say it={TASK.optional} />
          </p>
          {live}
        </>
      )}
    </div>
  );
}

export const Blocks = memo(function Blocks({ sheet, blocks }: { sheet: Sheet; blocks: Block[] }): ReactNode {
  return keyed(blocks).map(([key, block]) => <PlacedBlock key={key} sheet={sheet} block={block} />);
});
