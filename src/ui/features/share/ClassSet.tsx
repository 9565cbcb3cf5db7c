import { memo, type ReactNode, useEffect, useMemo, useState } from "react";
import type { Outcome } from "../../../core/fault";
import { unique } from "../../../core/lists";
import { withoutAnswers } from "../../../sheet/drawing/figure";
import { canChooseLevel } from "../../../sheet/practice/levels";
import { exerciseSheet } from "../../../sheet/practice/model-sheet";
import type { Sheet } from "../../../sheet/sheet";
import { setClassList, useClassList } from "../../../state/class-list";
import type { LinkContent } from "../../../state/links";
import { useRoute } from "../../../state/route";
import { CLASS_SET, SHARE } from "../../../text/lecture";
import type { Phrase } from "../../../text/message";
import { Button } from "../../shared/elements/Button";
import { Faults } from "../../shared/elements/Faults";
import { Say, Tex, useSay } from "../../shared/elements/Say";
import { Title } from "../../shared/elements/Title";
import { FigureView } from "../../shared/figure/FigureView";
import { LevelChoice } from "../../shared/form/LevelChoice";
import { variantName } from "../../shared/form/Variant";
import type { ViewProps } from "../../shared/sheet/open-task";
import { Blocks } from "../../shared/sheet/SheetView";
import { PrintedSteps } from "../../shared/sheet/Steps";
import { LinkOnPaper, PublicAddress, useLink } from "./address";
import { FurtherChoice } from "./FurtherChoice";

const MOST_NAMES = 200;
const PAUSE = 400;

interface Copy {
  name: string;
  outcome: Outcome<Sheet>;
}

const PaperExercise = memo(function PaperExercise({
  copy: { name, outcome },
  carried,
}: {
  copy: Copy;
  carried: LinkContent;
}): ReactNode {
  const say = useSay();
  const link = useLink(carried, { view: "practice", params: { variant: name } });
  if (!outcome.ok) return <Faults faults={outcome.faults} />;
  const sheet = outcome.value;
  return (
    <article className="class-sheet" data-variant={name}>
      <header>
        <h2 className="for">
          {say(sheet.title)} <small>{name}</small>
        </h2>
      </header>
      <div className="steps">
        <Blocks sheet={sheet} blocks={sheet.opening} />
        <div className="beside">
          <div className="task-figure">{sheet.figure && <FigureView figure={withoutAnswers(sheet.figure)} />}</div>
          {link.ok && <LinkOnPaper link={link.value} />}
        </div>
        <PrintedSteps sheet={sheet} />
      </div>
    </article>
  );
});

function Key({ copies, title }: { copies: Copy[]; title: Phrase }): ReactNode {
  const say = useSay();
  return (
    <article className="class-sheet">
      <header>
        <h2 className="for">
          {say(CLASS_SET.key)} <small>{say(title)}</small>
        </h2>
      </header>
      <div>
        <table className="ruled key">
          <tbody>
            {copies.map(({ name, outcome }) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                <td>
                  {(outcome.ok ? outcome.value.answer : []).map(({ symbol, value, deviation }) => (
                    <span key={symbol}>
                      <Tex tex={symbol} />
                      {` = ${value.text}${deviation ? ` ± ${deviation.text}` : ""}`}
                    </span>
                  ))}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </article>
  );
}

/** One exercise for each name, and an answer key. They are prepared one at a time, so that the page stays alive. */
export default function ClassSet({ openTask, sheet }: ViewProps): ReactNode {
  const { notation, solution } = sheet;
  const say = useSay();
  const level = useRoute(({ params }) => params.level);
  const text = useClassList();
  const [made, setMade] = useState<{ from: unknown; copies: Copy[] }>();
  const typed = useMemo(
    () =>
      text
        .split("\n")
        .map((line) => variantName(line.replace(/\s+/g, " ")))
        .filter(Boolean),
    [text],
  );
  const from = useMemo(
    () => ({ names: unique(typed).slice(0, MOST_NAMES), notation, solution, level }),
    [typed, notation, solution, level],
  );
  const { names } = from;
  const copies = useMemo(() => (made?.from === from ? made.copies : []), [made, from]);
  const { solveVariant, carriedForVariants } = openTask;
  // The same content keeps the same object, so that finished sheets are not drawn again.
  const carriedText = JSON.stringify(carriedForVariants);
  const carried = useMemo(() => JSON.parse(carriedText) as LinkContent, [carriedText]);
  useEffect(() => {
    const name = from.names[copies.length];
    if (name === undefined) return;
    const prepare = (): void => {
      const solved = solveVariant(name);
      const copy: Outcome<Sheet> = solved.ok
        ? { ok: true, value: exerciseSheet(solved.value, from.notation, from.level) }
        : solved;
      setMade({ from, copies: [...copies, { name, outcome: copy }] });
    };
    const timer = setTimeout(prepare, copies.length === 0 ? PAUSE : 0);
    return () => clearTimeout(timer);
  }, [from, copies, solveVariant]);
  const isReady = copies.length === names.length;
  return (
    <main className="page class-set">
      <div className="no-print">
        <Title it={SHARE.classSet} />
        <p>
          <Say it={CLASS_SET.intro} />
        </p>
        <label className="stacked">
          <Say it={CLASS_SET.names} />
          <textarea rows={6} value={text} onChange={({ target }) => setClassList(target.value)} />
        </label>
        {typed.length > names.length && (
          <p className="warning">
            {say(unique(typed).length > MOST_NAMES ? CLASS_SET.tooMany : CLASS_SET.repeated, { count: MOST_NAMES })}
          </p>
        )}
        {canChooseLevel(sheet) && <LevelChoice />}
        <FurtherChoice sheet={sheet} />
        <PublicAddress />
        <Button
          label={isReady ? CLASS_SET.print : CLASS_SET.preparing}
          params={{ count: names.length, done: copies.length }}
          className="primary"
          disabled={!isReady || names.length === 0}
          onClick={() => print()}
        />
      </div>
      {copies.map((copy) => (
        <PaperExercise key={copy.name} copy={copy} carried={carried} />
      ))}
      {isReady && copies.length > 0 && <Key copies={copies} title={sheet.title} />}
    </main>
  );
}
