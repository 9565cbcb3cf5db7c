import type { ReactNode } from "react";
import { loadAllExamples } from "../../../examples/contents";
import { formulaSheet } from "../../../examples/formula-sheet";
import { FORMULAS, GLOSSARY } from "../../../text/formulas";
import { APP } from "../../../text/page";
import { Button, Link } from "../../shared/elements/Button";
import { Say, Tex, useSay } from "../../shared/elements/Say";
import { Title } from "../../shared/elements/Title";

const { sections, symbols } = formulaSheet(await loadAllExamples());

export default function FormulaPage(): ReactNode {
  const say = useSay();

  return (
    <main className="page formula-sheet">
      <Title it={APP.formulas} />
      <p className="lede no-print">
        <Say it={FORMULAS.intro} /> <Button label={FORMULAS.print} onClick={() => print()} />
      </p>
      {sections.map(({ title, formulas }) => (
        <section key={title[0]}>
          <h2>{say(title)}</h2>
          <div className="linked">
            {formulas.map(({ tex, example, step }) => (
              <Link
                key={tex}
                to={{ page: example.id, params: { step } }}
                title={say(example.title)}
                aria-label={say(FORMULAS.link, { formula: { tex }, title: say(example.title) })}
              >
                <Tex tex={tex} isDisplay />
              </Link>
            ))}
          </div>
        </section>
      ))}
      <section className="second-page">
        <h2>{say(FORMULAS.symbols)}</h2>
        <p>
          <Say it={FORMULAS.conventions} />
        </p>
        <dl className="symbols">
          {symbols.map(({ tex, name }) => (
            <div key={name[0]}>
              <dt>
                <Tex tex={tex} />
              </dt>
              <dd>{say(name)}</dd>
            </div>
          ))}
        </dl>
        <h2>{say(FORMULAS.glossary)}</h2>
        <dl className="glossary">
          {GLOSSARY.map(([english, slovenian]) => (
            <div key={slovenian}>
              <dt lang="sl">{slovenian}</dt>
              <dd lang="en">{english}</dd>
            </div>
          ))}
        </dl>
      </section>
    </main>
  );
}
