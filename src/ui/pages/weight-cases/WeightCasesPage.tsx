import "../../styles/reading-pages.css";
import { type ReactNode, useMemo } from "react";
import { weightCaseSheets } from "../../../examples/weight-cases";
import { go, useRoute } from "../../../state/route";
import { useNotation } from "../../../state/settings";
import { SHARE } from "../../../text/lecture";
import { APP } from "../../../text/page";
import { ALL_CASES } from "../../../text/weight-cases";
import { Button, Link } from "../../shared/elements/Button";
import { Choice } from "../../shared/elements/Choice";
import { useSay } from "../../shared/elements/Say";
import { Title } from "../../shared/elements/Title";
import { FigureView } from "../../shared/figure/FigureView";
import { Blocks } from "../../shared/sheet/SheetView";
import { PrintedSteps } from "../../shared/sheet/Steps";

const MODES = ["solution", "practice"] as const;

/** The seven cases of weights on one page, solved or blank, to read and to print. */
export default function WeightCasesPage(): ReactNode {
  const say = useSay();
  const notation = useNotation();
  const mode = useRoute(({ view }) => (view === "practice" ? view : "solution"));
  const cases = useMemo(() => weightCaseSheets(notation, mode), [notation, mode]);
  return (
    <main className="page weight-cases">
      <Title it={ALL_CASES.title} />
      <p className="lede">{say(ALL_CASES.intro)}</p>
      <div className="buttons no-print">
        <Choice
          label={ALL_CASES.show}
          value={mode}
          options={MODES.map((each) => [each, say(SHARE[each])])}
          onChange={(chosen) => go({ view: MODES.find((each) => each === chosen) })}
        />
        <Button label={ALL_CASES.print} onClick={() => print()} />
      </div>
      {cases.map(({ id, sheet }, index) => (
        <article key={id} className="steps">
          <header>
            <div>
              <h2>
                <span className="label">{say(ALL_CASES.case, { number: index + 1 })}</span> {say(sheet.title)}
              </h2>
              <Blocks sheet={sheet} blocks={sheet.opening} />
              <Link to={{ page: id, view: mode }} className="no-print">
                {say(ALL_CASES[mode])}
              </Link>
            </div>
            <div className="task-figure">{sheet.figure && <FigureView figure={sheet.figure} />}</div>
          </header>
          <PrintedSteps sheet={sheet} />
        </article>
      ))}
      <footer>{say(APP.fromCourse)}</footer>
    </main>
  );
}
