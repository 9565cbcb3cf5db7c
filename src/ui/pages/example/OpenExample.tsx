import { type ReactNode, useCallback, useEffect, useMemo, useState } from "react";
import { attempt, type Outcome } from "../../../core/fault";
import { CHAPTERS, EXAMPLE_IDS } from "../../../examples/contents";
import type { Example, Inputs } from "../../../examples/example";
import { exampleTask, fieldOf, settingOf, variantInputs, withoutItem } from "../../../examples/form";
import { type SolvedTask, solveTask, type Tuning } from "../../../sheet/task";
import type { LinkContent } from "../../../state/links";
import { go, useRoute } from "../../../state/route";
import { adoptFormulas, readWork, setInputs, useWork, workKey } from "../../../state/work";
import { CHAPTER_LINKS } from "../../../text/chapters/links";
import { APP, FORM } from "../../../text/page";
import { METHOD_NAMES } from "../../../text/steps/methods";
import { Button, Link } from "../../shared/elements/Button";
import { Choice } from "../../shared/elements/Choice";
import { Faults } from "../../shared/elements/Faults";
import { Say, useSay } from "../../shared/elements/Say";
import { ExampleForm } from "../../shared/form/ExampleForm";
import { Reset } from "../../shared/form/Reset";
import { variantName } from "../../shared/form/Variant";
import { ChoiceContext, MethodChoiceContext } from "../../shared/sheet/contexts";
import { type OpenTask, useLastGood } from "../../shared/sheet/open-task";
import { Workbook } from "../workbook/Workbook";

function solveExample(
  example: Example,
  inputs: Inputs,
  tuning: Tuning,
  method: string | undefined,
): Outcome<SolvedTask> {
  return attempt(() => solveTask(exampleTask(example, inputs, method), tuning));
}

function Footer({ example }: { example: Example }): ReactNode {
  const next = EXAMPLE_IDS[EXAMPLE_IDS.indexOf(example.id) + 1];
  return (
    <footer>
      <span>{example.isFromCourse && <Say it={APP.fromCourse} />}</span>
      {next && (
        <Link to={{ page: next }} className="no-print">
          <Say it={APP.next} />
        </Link>
      )}
    </footer>
  );
}

interface OpenProps {
  example: Example;
  /** The data of the link that it was opened from, which is worked on apart from the reader's own. */
  link?: LinkContent & { checksum: string };
}

function Opened({ example, link, variant }: OpenProps & { variant: string }): ReactNode {
  const say = useSay();
  const asked = useRoute(({ params }) => params.method);
  const key = workKey(link ? `${example.id}@${link.checksum}` : example.id, variant);
  const work = useWork(key);
  useEffect(() => adoptFormulas(key, link?.formulas), [key, link]);
  const [lastEdited, setLastEdited] = useState<string>();
  const given = useMemo(() => ({ ...variantInputs(example, variant), ...link?.inputs }), [example, variant, link]);
  const inputs = useMemo(() => ({ ...given, ...work.inputs }), [given, work.inputs]);
  const tuning = useMemo(() => ({ ...link?.tuning, ...work.tuning }), [link, work.tuning]);
  const outcome = useMemo(() => solveExample(example, inputs, tuning, asked), [example, inputs, tuning, asked]);
  const current = useLastGood(outcome, () => solveTask(exampleTask(example, variantInputs(example, variant), asked)));
  const { count, method, choice } = settingOf(example, inputs, asked);
  const rows = useMemo(() => example.rows(count), [example, count]);
  const faults = outcome.ok ? [] : outcome.faults;
  const byField = new Map(faults.map((found) => [fieldOf(found, rows, lastEdited), found]));
  const onText = useCallback(
    (field: string, text: string) => {
      setLastEdited(field);
      setInputs(key, { [field]: text });
    },
    [key],
  );
  const onRemove = useCallback(
    (item: number) => setInputs(key, withoutItem(example, { ...given, ...readWork(key).inputs }, item)),
    [key, example, given],
  );
  const editCopy = async (): Promise<void> => {
    const { openCopy } = await import("../editor/open");
    if (outcome.ok) openCopy({ title: say(example.title), ...exampleTask(example, inputs, asked).source });
  };

  const { list, methods } = example;
  const form = (
    <>
      <div className="panel-head">
        <h2>{say(FORM.data)}</h2>
        <Reset workKey={key} work={work} parts={["inputs", "tuning"]} labels={[FORM.reset, FORM.undoReset]} />
      </div>
      <ExampleForm
        rows={rows}
        typed={work.inputs}
        given={given}
        faults={byField}
        canRemove={list !== undefined && count > list.least}
        onText={onText}
        onRemove={onRemove}
      />
      <Faults faults={faults.filter((found) => fieldOf(found, rows, lastEdited) === undefined)} />
      {list && (
        <Button
          label={list.add}
          className="add"
          disabled={count >= list.most}
          onClick={() => setInputs(key, { count: String(count + 1) })}
        />
      )}
    </>
  );
  const ownChoice = example.choice && (
    <Choice
      label={example.choice.label}
      value={choice}
      options={Object.entries(example.choice.options).map(([option, label]) => [option, say(label)])}
      onChange={(option) => setInputs(key, { choice: option })}
    />
  );
  const methodChoice = methods.length > 1 && (
    <Choice
      label={FORM.method}
      value={method}
      options={methods.map((offered) => [offered, say(METHOD_NAMES[offered])])}
      onChange={(offered) => go({ params: { method: offered } })}
    />
  );
  const before = (
    <>
      {link && (
        <p className="banner no-print">
          <Say it={FORM.fromLink} /> <Link to={{ params: { data: undefined } }}>{say(FORM.leaveLink)}</Link>
        </p>
      )}
      {ownChoice}
    </>
  );
  const openTask: OpenTask = {
    workKey: key,
    work,
    tuning,
    form,
    before,
    solved: current,
    isOutOfDate: !outcome.ok,
    after: <Footer example={example} />,
    actions: (
      <>
        <Button label={FORM.editCopy} disabled={!outcome.ok} onClick={() => void editCopy()} />
        <Link to={{ page: CHAPTERS.find(({ examples }) => example.id in examples)?.page }} className="button quiet">
          {say(CHAPTER_LINKS.theory)}
        </Link>
      </>
    ),
    drag: (name, to) =>
      void import("../../../examples/drag").then(
        ({ draggedInputs }) => current && setInputs(key, draggedInputs(example, current, name, to)),
      ),
    carried: { inputs: { ...link?.inputs, ...work.inputs }, tuning },
    carriedForVariants: {},
    solveVariant: (other) => solveExample(example, variantInputs(example, other), {}, asked),
  };
  return (
    <ChoiceContext value={ownChoice}>
      <MethodChoiceContext value={methodChoice}>
        <Workbook openTask={openTask} />
      </MethodChoiceContext>
    </ChoiceContext>
  );
}

export function OpenExample({ example, link }: OpenProps): ReactNode {
  const variant = variantName(useRoute(({ params }) => params.variant));
  return <Opened key={`${variant}/${link?.checksum}`} example={example} link={link} variant={variant} />;
}
