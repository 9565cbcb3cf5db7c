import { type ReactNode, use } from "react";
import type { Block } from "../../../sheet/block";
import type { Sheet } from "../../../sheet/sheet";
import { FaultText } from "../elements/FaultText";
import { Say, useSay } from "../elements/Say";
import { DrawingView } from "../figure/DrawingView";
import { MapView } from "../figure/MapView";
import { ControlViewContext, PracticePartsContext, PredictionViewContext } from "./contexts";
import { PartList, ProseView } from "./Prose";
import { Equation, List } from "./Quantities";
import { RuledLines } from "./RuledLines";
import { Formula } from "./Symbols";
import { Correlations, Grid, Table } from "./Tables";

export interface BlockProps {
  sheet: Sheet;
  block: Block;
}

function Content({ sheet, block }: BlockProps): ReactNode {
  const say = useSay();
  const ControlView = use(ControlViewContext);
  const PredictionView = use(PredictionViewContext);
  const FormulaBlanks = use(PracticePartsContext)?.FormulaBlanks;
  switch (block.kind) {
    case "text":
      return (
        <p className={block.isScreenOnly ? "hint no-print" : block.tone}>
          {block.phrases.map((said, index) => (
            <span key={index}>
              <Say it={said} />{" "}
            </span>
          ))}
        </p>
      );
    case "warning":
      return (
        <p className="warning">
          <FaultText fault={block.fault} />
        </p>
      );
    case "prose":
      return <ProseView prose={block.prose} className={block.tone} />;
    case "parts":
      return <PartList sheet={sheet} parts={block.parts} />;
    case "picture":
      return <img src={block.data} alt={say(block.description)} />;
    case "formulas":
      return (
        <div className={block.isCompact ? "formulas compact" : "formulas"}>
          {block.lines.map((tex, index) => (
            <Formula key={index} tex={tex} />
          ))}
        </div>
      );
    case "quantities":
      return <Equation sheet={sheet} block={block} />;
    case "list":
      return <List sheet={sheet} block={block} />;
    case "table":
      return <Table sheet={sheet} block={block} />;
    case "correlations":
      return <Correlations sheet={sheet} block={block} />;
    case "grid":
      return <Grid sheet={sheet} block={block} />;
    case "prediction":
      return <PredictionView prediction={block.prediction} />;
    case "formulaBlanks":
      return FormulaBlanks ? <FormulaBlanks sheet={sheet} block={block} /> : <RuledLines {...block} />;
    case "control":
      return <ControlView sheet={sheet} control={block.control} />;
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

/** One block with its equation number. */
export function BlockView({ sheet, block }: BlockProps): ReactNode {
  const Feedback = use(PracticePartsContext)?.Feedback;
  return (
    <>
      <div className="body">
        <Content sheet={sheet} block={block} />
      </div>
      {block.tag && <span className="tag">({block.tag})</span>}
      {Feedback && <Feedback sheet={sheet} block={block} />}
    </>
  );
}
