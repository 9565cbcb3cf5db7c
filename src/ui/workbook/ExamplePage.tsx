import { lazy, type ReactNode, use, useCallback, useMemo, useState } from "react";
import { attempt, type Outcome } from "../../core/fault";
import { EXAMPLE_IDS, loadExample } from "../../examples/contents";
import { draggedInputs } from "../../examples/drag";
import type { Example, Inputs } from "../../examples/example";
import { briefFrom, fieldOf, settingOf, variantInputs, withoutItem } from "../../examples/form";
import { study, type Study, type Tuning } from "../../sheet/study";
import type { Carried } from "../../state/links";
import { go, useRoute } from "../../state/route";
import { readWork, setInputs, useWork, workKey } from "../../state/work";
import { APP, FORM } from "../../text/page";
import { METHOD_NAMES } from "../../text/steps";
import { Button, Link } from "../Button";
import { Choice } from "../Choice";
import { Faults } from "../Faults";
import { ExampleForm } from "../form/ExampleForm";
import { Reset } from "../form/Reset";
import { variantName } from "../form/Variant";
import { Say, useSay } from "../Say";
import { type Subject, useLastGood } from "./subject";
import { Workbook } from "./Workbook";

const LinkedExample = lazy(() => import("../share/LinkedExample"));

function solved(example: Example, inputs: Inputs, tuning: Tuning, method: string | undefined): Outcome<Study> {
  return attempt(() => study(briefFrom(example, inputs, method), tuning));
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
  link?: Carried & { checksum: string };
}

function Opened({ example, link, variant }: OpenProps & { variant: string }): ReactNode {
  const say = useSay();
  const asked = useRoute(({ params }) => params.method);
  const key = workKey(link ? `${example.id}@${link.checksum}` : example.id, variant);
  const work = useWork(key);
  const [lastEdited, setLastEdited] = useState<string>();
  const given = useMemo(() => ({ ...variantInputs(example, variant), ...link?.inputs }), [example, variant, link]);
  const inputs = useMemo(() => ({ ...given, ...work.inputs }), [given, work.inputs]);
  const tuning = useMemo(() => ({ ...link?.tuning, ...work.tuning }), [link, work.tuning]);
  const outcome = useMemo(() => solved(example, inputs, tuning, asked), [example, inputs, tuning, asked]);
  const current = useLastGood(outcome, () => study(briefFrom(example, variantInputs(example, variant), asked)));
  const { count, method } = settingOf(example, inputs, asked);
  const rows = useMemo(() => example.rows(count), [example, count]);
  const faults = outcome.ok ? [] : outcome.faults;
  const byField = new Map(faults.map((found) => [fieldOf(found, rows, lastEdited), found]));
  const onText = useCallback(
    (field: string, text: string) => (setLastEdited(field), setInputs(key, { [field]: text })),
    [key],
  );
  const onRemove = useCallback(
    (item: number) => setInputs(key, withoutItem(example, { ...given, ...readWork(key).inputs }, item)),
    [key, example, given],
  );
  const editCopy = async (): Promise<void> => {
    const { openCopy } = await import("../editor/open");
    if (outcome.ok) openCopy({ title: say(example.title), ...briefFrom(example, inputs, asked).source });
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
  const before = (
    <>
      {link && (
        <p className="banner no-print">
          <Say it={FORM.fromLink} /> <Link to={{ params: { data: undefined } }}>{say(FORM.leaveLink)}</Link>
        </p>
      )}
      {methods.length > 1 && (
        <Choice
          label={FORM.method}
          value={method}
          options={methods.map((own) => [own, say(METHOD_NAMES[own])])}
          onChange={(own) => go({ params: { method: own } })}
        />
      )}
    </>
  );
  const subject: Subject = {
    workKey: key,
    work,
    tuning,
    form,
    before,
    study: current,
    isOutOfDate: !outcome.ok,
    after: <Footer example={example} />,
    actions: <Button label={FORM.editCopy} disabled={!outcome.ok} onClick={() => void editCopy()} />,
    drag: (name, to) => current && setInputs(key, draggedInputs(example, current, name, to)),
    carried: { inputs: { ...link?.inputs, ...work.inputs }, tuning },
    carriedForVariants: {},
    studyOf: (other) => solved(example, variantInputs(example, other), {}, asked),
  };
  return <Workbook subject={subject} />;
}

export function OpenExample({ example, link }: OpenProps): ReactNode {
  const variant = variantName(useRoute(({ params }) => params.variant));
  return <Opened key={`${variant}/${link?.checksum}`} example={example} link={link} variant={variant} />;
}

export function ExamplePage({ id }: { id: string }): ReactNode {
  const example = use(loadExample(id));
  const data = useRoute(({ params }) => params.data);
  return data ? <LinkedExample example={example} data={data} /> : <OpenExample example={example} />;
}
