import { type ReactNode, Suspense, use } from "react";
import { CHAPTERS, loadExample } from "../../../examples/contents";
import type { Prediction } from "../../../sheet/block";
import type { Sheet } from "../../../sheet/sheet";
import { CHAPTER } from "../../../text/chapters/common";
import { phrase } from "../../../text/message";
import { APP } from "../../../text/page";
import { POINTING } from "../../features/explain/focus";
import { enterFullScreen } from "../../features/present/full-screen";
import { StepList } from "../../features/spread/StepList";
import { Button, Link } from "../../shared/elements/Button";
import { Say, useSay } from "../../shared/elements/Say";
import { Title } from "../../shared/elements/Title";
import { Blocks } from "../../shared/sheet/SheetView";
import { Steps } from "../../shared/sheet/Steps";
import { ChapterFigure } from "./ChapterFigure";
import { Caption, DisplayedResults, Sliders } from "./FigureControls";
import { PrintedKey } from "./Predictions";

function ExampleLink({ id }: { id: string }): ReactNode {
  const { title, summary } = use(loadExample(id));
  return (
    <Link to={{ page: id }}>
      <strong>
        <Say it={title} />
      </strong>
      <Say it={summary} />
    </Link>
  );
}

function ExercisesLink({ index }: { index: number }): ReactNode {
  const chapter = CHAPTERS[index].page.replace("chapter-", "");
  return (
    <Link to={{ page: "exercises", params: { chapter } }} className="button">
      <Say it={CHAPTER.exercises} />
    </Link>
  );
}

function Onward({ index }: { index: number }): ReactNode {
  const say = useSay();
  const next = CHAPTERS.at(index + 1);
  return (
    <nav className="onward no-print" aria-label={say(CHAPTER.examples)}>
      <h2>{say(CHAPTER.examples)}</h2>
      <div className="doors">
        {Object.keys(CHAPTERS[index].examples).map((id) => (
          <Suspense key={id}>
            <ExampleLink id={id} />
          </Suspense>
        ))}
      </div>
      <p className="onward-links">
        <ExercisesLink index={index} />
        {next && <Link to={{ page: next.page }}>{say(CHAPTER.next, { title: phrase(next.title) })}</Link>}
      </p>
    </nav>
  );
}

interface ReadingProps {
  /** The chapter's place in the contents. */
  index: number;
  sheet: Sheet;
  predictions: Prediction[];
}

/** A chapter's page: the figure stays at the side while the text goes by. */
export function ChapterText({ index, sheet, predictions }: ReadingProps): ReactNode {
  const say = useSay();
  return (
    <main className="spread is-chapter" {...POINTING}>
      <div className="opening">
        <p className="kicker">{say(CHAPTER.kicker, { number: index + 1 })}</p>
        <Title it={sheet.title} />
        <Blocks sheet={sheet} blocks={sheet.opening} />
      </div>
      <section className="side chapter-figure" aria-label={say(CHAPTER.figure)}>
        <ChapterFigure />
        <DisplayedResults />
        <Sliders />
        <Caption />
      </section>
      <div className="buttons actions no-print">
        <ExercisesLink index={index} />
        <Link to={{ view: "present" }} className="button" onClick={enterFullScreen}>
          {say(APP.present)}
        </Link>
        <Button label={CHAPTER.print} onClick={() => print()} />
      </div>
      <div className="steps">
        <StepList sheet={sheet} />
        <Steps sheet={sheet} />
        <PrintedKey predictions={predictions} />
        <Onward index={index} />
      </div>
    </main>
  );
}
