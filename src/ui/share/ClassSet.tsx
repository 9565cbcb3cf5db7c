import { memo, type ReactNode, useEffect, useMemo, useState } from "react";

import { unique } from "../../core/lists";
import type { Outcome } from "../../core/fault";
import { buildSheet } from "../../sheet/build";
import type { Carried } from "../../state/links";
import { CLASS_SET, SHARE } from "../../text/lecture";
import type { Phrase } from "../../text/message";
import { Title } from "../app/Title";
import { Button } from "../Button";
import { Faults } from "../Faults";
import { FigureView } from "../figure/FigureView";
import { withoutAnswers } from "../../sheet/drawing/figure";
import { variantName } from "../form/Variant";
import { Say, Tex, useSay } from "../Say";
import type { Scene } from "../sheet/scene";
import { Blocks, Steps } from "../sheet/SheetView";
import type { ViewProps } from "../workbook/subject";
import { LinkOnPaper, PublicAddress, useLink } from "./address";

const MOST_NAMES = 200;
const PAUSE = 400;

interface Copy {
  name: string;
  scene: Outcome<Scene>;
}

const Exercise = memo(function Exercise({
  copy: { name, scene },
  carried,
}: {
  copy: Copy;
  carried: Carried;
}): ReactNode {
  const say = useSay();
  const link = useLink(carried, { view: "practice", params: { variant: name } });
  if (!scene.ok) return <Faults faults={scene.faults} />;
  const { sheet } = scene.value;
  return (
    <article className="class-sheet steps" data-variant={name}>
      <h2 className="for">
        {say(sheet.title)} <small>{name}</small>
      </h2>
      <Blocks scene={scene.value} blocks={sheet.task} />
      <div className="beside">
        <div className="plate">{sheet.figure && <FigureView figure={withoutAnswers(sheet.figure)} />}</div>
        {link.ok && <LinkOnPaper link={link.value} />}
      </div>
      <Steps scene={scene.value} isPaper />
    </article>
  );
});

function Key({ copies, title }: { copies: Copy[]; title: Phrase }): ReactNode {
  const say = useSay();
  return (
    <article className="class-sheet">
      <h2 className="for">
        {say(CLASS_SET.key)} <small>{say(title)}</small>
      </h2>
      <table className="ruled key">
        <tbody>
          {copies.map(({ name, scene }) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>
                {(scene.ok ? scene.value.sheet.answer : []).map(({ symbol, value, deviation }) => (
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
    </article>
  );
}

/** One exercise for each name, and an answer key. They are prepared one at a time, so that the page stays alive. */
export default function ClassSet({ subject, scene: { notation, study, sheet } }: ViewProps): ReactNode {
  const say = useSay();
  const [text, setText] = useState("");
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
    () => ({ names: unique(typed).slice(0, MOST_NAMES), notation, study }),
    [typed, notation, study],
  );
  const { names } = from;
  const copies = useMemo(() => (made?.from === from ? made.copies : []), [made, from]);
  const { studyOf, carriedForVariants } = subject;
  const [carried] = useState(carriedForVariants);
  useEffect(() => {
    const name = from.names[copies.length];
    if (name === undefined) return;
    const prepare = (): void => {
      const solved = studyOf(name);
      const scene: Outcome<Scene> = solved.ok
        ? {
            ok: true,
            value: {
              study: solved.value,
              sheet: buildSheet(solved.value, from.notation),
              notation: from.notation,
              mode: "practice",
            },
          }
        : solved;
      setMade({ from, copies: [...copies, { name, scene }] });
    };
    const timer = setTimeout(prepare, copies.length === 0 ? PAUSE : 0);
    return () => clearTimeout(timer);
  }, [from, copies, studyOf]);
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
          <textarea rows={6} value={text} onChange={({ target }) => setText(target.value)} />
        </label>
        {typed.length > names.length && (
          <p className="warning">
            {say(unique(typed).length > MOST_NAMES ? CLASS_SET.tooMany : CLASS_SET.repeated, { count: MOST_NAMES })}
          </p>
        )}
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
        <Exercise key={copy.name} copy={copy} carried={carried} />
      ))}
      {isReady && copies.length > 0 && <Key copies={copies} title={sheet.title} />}
    </main>
  );
}
