import { type ReactNode, useMemo } from "react";
import { CHAPTERS, loadAllExamples } from "../../../examples/contents";
import type { Example } from "../../../examples/example";
import { exampleTask } from "../../../examples/form";
import { drawThumbnail } from "../../../sheet/drawing/draw";
import { figureOf } from "../../../sheet/outlines/build";
import { solveTask } from "../../../sheet/task";
import { useNotation } from "../../../state/settings";
import { CHAPTER_LINKS } from "../../../text/chapters/links";
import { phrase } from "../../../text/message";
import { APP } from "../../../text/page";
import { Link } from "../../shared/elements/Button";
import { Say, useSay } from "../../shared/elements/Say";
import { Title } from "../../shared/elements/Title";
import { DrawingView } from "../../shared/figure/DrawingView";
import { Continue, ExerciseLink } from "./Begun";

const EXAMPLES = await loadAllExamples();

function Entry({ example }: { example: Example }): ReactNode {
  const notation = useNotation();
  const drawing = useMemo(() => {
    const figure = figureOf(solveTask(exampleTask(example, {})));
    return figure && drawThumbnail(figure, notation);
  }, [example, notation]);
  return (
    <li>
      <Link to={{ page: example.id }}>
        {drawing && <DrawingView drawing={drawing} />}
        <span>
          <strong>
            <Say it={example.title} />
          </strong>
          <Say it={example.summary} />
        </span>
      </Link>
      <ExerciseLink example={example} />
    </li>
  );
}

export default function Home({ missing }: { missing: string }): ReactNode {
  const say = useSay();
  return (
    <main className="page home">
      {missing && (
        <p className="fault" role="alert">
          <Say it={APP.notFound} params={{ page: missing }} />
        </p>
      )}
      <Title it={APP.tagline} />
      <p className="lede">
        <Say it={APP.intro} />
      </p>
      <div className="doors">
        <Continue examples={EXAMPLES} />
        {(["editor", "formulas"] as const).map((page) => (
          <Link key={page} to={{ page }}>
            <strong>
              <Say it={APP[page]} />
            </strong>
            <Say it={APP[`${page}Summary`]} />
          </Link>
        ))}
      </div>
      {CHAPTERS.map(({ page, title, examples }, index) => (
        <section key={index} className="chapter">
          <header>
            <h2>
              <span className="number">{index + 1}</span>
              <Say it={title} />
            </h2>
            <Link
              to={{ page }}
              className="introduction"
              aria-label={say(CHAPTER_LINKS.introductionTo, { chapter: phrase(title) })}
            >
              {say(CHAPTER_LINKS.introduction)}
            </Link>
          </header>
          <ul>
            {EXAMPLES.filter(({ id }) => id in examples).map((example) => (
              <Entry key={example.id} example={example} />
            ))}
          </ul>
        </section>
      ))}
      <footer>
        <Say it={APP.credit} />
      </footer>
    </main>
  );
}
