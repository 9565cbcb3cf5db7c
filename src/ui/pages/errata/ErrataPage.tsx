import "../../styles/reading-pages.css";
import { type ReactNode, use } from "react";
import { loadExample } from "../../../examples/contents";
import { HANDOUT_ERRATA, type Misprint } from "../../../examples/errata";
import { stepFinder } from "../../../examples/step-holding";
import { ERRATA } from "../../../text/errata";
import { APP } from "../../../text/page";
import { Link } from "../../shared/elements/Button";
import { Say, useSay } from "../../shared/elements/Say";
import { Title } from "../../shared/elements/Title";

function StepLink({ shownAt: [page, anchor] }: Required<Pick<Misprint, "shownAt">>): ReactNode {
  const step = stepFinder(use(loadExample(page)))(anchor);
  return (
    <Link to={{ page, params: { step } }} className="no-print">
      <Say it={ERRATA.see} />
    </Link>
  );
}

export default function ErrataPage(): ReactNode {
  const say = useSay();
  return (
    <main className="page errata">
      <Title it={ERRATA.title} />
      <p className="lede">{say(ERRATA.intro)}</p>
      {HANDOUT_ERRATA.map(({ handout, misprints }) => (
        <section key={handout[0]}>
          <h2>{say(handout)}</h2>
          {misprints.map(({ said, shownAt }) => (
            <p key={said[0]}>
              <Say it={said} /> {shownAt && <StepLink shownAt={shownAt} />}
            </p>
          ))}
        </section>
      ))}
      <footer>{say(APP.fromCourse)}</footer>
    </main>
  );
}
