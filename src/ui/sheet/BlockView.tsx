import { type ReactNode, use } from "react";
import type { Block } from "../../sheet/sheet";
import { SHEET } from "../../text/page";
import { DrawingView } from "../figure/DrawingView";
import { MapView } from "../figure/MapView";
import { Say, Tex, useSay } from "../Say";
import { ControlView } from "./Controls";
import { Equation, List } from "./Quantities";
import { PracticePartsContext, type Scene } from "./scene";
import { Correlations, Grid, Table } from "./Tables";

export interface BlockProps {
  scene: Scene;
  block: Block;
}

function Content({ scene, block }: BlockProps): ReactNode {
  const say = useSay();
  switch (block.kind) {
    case "text":
      return (
        <p className={block.tone}>
          {block.phrases.map((said, index) => (
            <span key={index}>
              <Say it={said} />{" "}
            </span>
          ))}
        </p>
      );
    case "formulas":
      return (
        <div className={block.isCompact ? "formulas compact" : "formulas"}>
          {block.lines.map((tex, index) => (
            <div key={index}>
              <Tex tex={tex} isDisplay />
            </div>
          ))}
        </div>
      );
    case "quantities":
      return <Equation scene={scene} block={block} />;
    case "list":
      return <List scene={scene} block={block} />;
    case "table":
      return <Table scene={scene} block={block} />;
    case "correlations":
      return <Correlations scene={scene} block={block} />;
    case "grid":
      return <Grid scene={scene} block={block} />;
    case "control":
      return <ControlView scene={scene} control={block.control} />;
    default:
      return (
        <figure>
          {block.kind === "chart" ? (
            <DrawingView drawing={block.drawing()} description={say(block.caption)} />
          ) : (
            <MapView figure={block.figure} />
          )}
          <figcaption>
            <Say it={block.caption} />
          </figcaption>
        </figure>
      );
  }
}

/** One block with its equation number and margin note. */
export function BlockView({ scene, block }: BlockProps): ReactNode {
  const Feedback = use(PracticePartsContext)?.Feedback;
  return (
    <>
      <div className="body">
        <Content scene={scene} block={block} />
      </div>
      {block.tag && <span className="tag">({block.tag})</span>}
      {Feedback && <Feedback scene={scene} block={block} />}
      {block.note && scene.mode === "solution" && (
        <p className="note" role="note">
          <b>
            <Say it={SHEET.note} />.
          </b>{" "}
          <Say it={block.note} />
        </p>
      )}
    </>
  );
}
