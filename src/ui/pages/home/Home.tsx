import type { ReactNode } from "react";
import { CHAPTERS, loadExample } from "../../../examples/contents";
import { type Listing, LISTINGS } from "../../../examples/listings.precomputed";
import { type BegunWork, useBegun } from "../../../state/begun";
import { CONTENTS } from "../../../text/contents";
import { APP } from "../../../text/page";
import { Link } from "../../shared/elements/Button";
import { ChapterHeader } from "../../shared/elements/ChapterHeader";
import { Say, useSay } from "../../shared/elements/Say";
import { Title } from "../../shared/elements/Title";
import { DrawingView } from "../../shared/figure/DrawingView";
import { Continue, ExerciseLink } from "./Begun";

function isExercise({ entries, route }: BegunWork): boolean {
  return entries > 0 && route !== undefined;
}

function Entry({ example, exercises }: { example: Listing; exercises: BegunWork[] }): ReactNode {
  return (
    <li>
      <Link to={{ page: example.id }} onPointerEnter={() => void loadExample(example.id)}>
        {example.drawing && <DrawingView drawing={example.drawing} />}
        <span>
          <strong>
            <Say it={example.title} />
          </strong>
          <Say it={example.summary} />
        </span>
      </Link>
      <ExerciseLink id={example.id} exercises={exercises} />
    </li>
  );
}

export default function Home({ missing }: { missing: string }): ReactNode {
  const say = useSay();
  const exercises = useBegun(isExercise) ?? [];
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
        <Continue exercises={exercises} />
        <Link to={{ page: "exercises" }}>
          <strong>{say(CONTENTS.exercises)}</strong>
          {say(CONTENTS.exercisesSummary)}
        </Link>
        {(["editor", "formulas"] as const).map((page) => (
          <Link key={page} to={{ page }}>
            <strong>
              <Say it={APP[page]} />
            </strong>
            <Say it={APP[`${page}Summary`]} />
          </Link>
        ))}
      </div>
      <p className="hint for-instructors">
        {say(CONTENTS.teaching)} <Link to={{ page: "assignments" }}>{say(CONTENTS.toAssignments)}</Link>
      </p>
      {CHAPTERS.map(({ page, examples }, index) => (
        <section key={index} className="chapter">
          <ChapterHeader index={index}>
            {page === "chapter-weights" && (
              <Link to={{ page: "weights" }} className="introduction">
                {say(CONTENTS.allCases)}
              </Link>
            )}
            {page === "chapter-fits" && (
              <Link to={{ page: "editor", params: { start: "similarity" } }} className="introduction">
                {say(CONTENTS.ownPoints)}
              </Link>
            )}
          </ChapterHeader>
          <ul>
            {LISTINGS.filter(({ id }) => id in examples).map((example) => (
              <Entry key={example.id} example={example} exercises={exercises} />
            ))}
          </ul>
        </section>
      ))}
      <footer>
        <Say it={APP.credit} />
        <Link to={{ page: "errata" }}>{say(CONTENTS.errata)}</Link>
      </footer>
    </main>
  );
}
