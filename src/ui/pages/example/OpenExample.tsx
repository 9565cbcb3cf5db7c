import { type ReactNode, useCallback, useMemo, useState } from "react";
import { variantName } from "../../../core/variant-name";
import { CHAPTERS, EXAMPLE_IDS } from "../../../examples/contents";
import type { Example } from "../../../examples/example";
import { exampleTask, fieldOf, settingOf, variantInputs } from "../../../examples/form";
import { linesOf, solveTask, type Tuning } from "../../../sheet/task";
import {
  canDrag,
  carriedToVariants,
  copyForDragging,
  dragInputs,
  exampleStart,
  removeItem,
} from "../../../state/example-work";
import type { LinkContent } from "../../../state/links";
import { go, useRoute } from "../../../state/route";
import { DATA_SCOPE, setInputs, setTuning, useWork } from "../../../state/work";
import { copyName, workKey } from "../../../state/work-key";
import { CHAPTER_LINKS } from "../../../text/chapters/links";
import { APP, FORM } from "../../../text/page";
import { METHOD_NAMES } from "../../../text/steps/methods";
import { Button, Link } from "../../shared/elements/Button";
import { Choice } from "../../shared/elements/Choice";
import { Faults } from "../../shared/elements/Faults";
import { Say, useSay } from "../../shared/elements/Say";
import type { Drag } from "../../shared/figure/FigureView";
import { ExampleForm } from "../../shared/form/ExampleForm";
import { Reset } from "../../shared/form/Reset";
import { ChoiceContext, MethodChoiceContext } from "../../shared/sheet/contexts";
import { type OpenTask, useLastGood } from "../../shared/sheet/open-task";
import { Workbook } from "../workbook/Workbook";
import { solveExample, useSolvedExample } from "./useSolvedExample";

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
  /** The link that it was opened from, which is worked on apart from the reader's own numbers. */
  link?: LinkContent;
  /** Says where the numbers came from, in a copy. */
  banner?: ReactNode;
}

function Opened({
  example,
  link,
  banner,
  variant,
  workKey: key,
}: OpenProps & { variant: string; workKey: string }): ReactNode {
  const say = useSay();
  const asked = useRoute(({ params }) => params.method);
  const work = useWork(key);
  const [lastEdited, setLastEdited] = useState<string>();
  const start = useMemo(() => exampleStart(example, variant, link), [example, variant, link]);
  const inputs = useMemo(() => ({ ...start.inputs, ...work.inputs }), [start, work.inputs]);
  const tuning = useMemo(() => ({ ...start.tuning, ...work.tuning }), [start, work.tuning]);
  const [outcome, setTyping] = useSolvedExample(example, inputs, tuning);
  const current = useLastGood(outcome, () => solveTask(exampleTask(example, variantInputs(example, variant), asked)));
  const { count, method, choice } = settingOf(example, inputs, asked);
  const rows = useMemo(() => example.rows(count), [example, count]);
  const faults = outcome.ok ? [] : outcome.faults;
  const byField = new Map(faults.map((found) => [fieldOf(found, rows, lastEdited), found]));
  const onText = useCallback(
    (field: string, text: string, isTyped = false) => {
      setTyping(isTyped);
      setLastEdited(field);
      setInputs(key, { [field]: text }, field);
    },
    [key, setTyping],
  );
  const onRemove = useCallback((item: number) => removeItem(key, example, start, item), [key, example, start]);
  const tune = useCallback((change: Tuning) => setTuning(key, change), [key]);
  const onPutBack = useCallback(
    (name: string) =>
      tune({
        leftOut: linesOf(tuning.leftOut)
          .filter((other) => other !== name)
          .join("\n"),
      }),
    [tune, tuning.leftOut],
  );
  const editCopy = async (): Promise<void> => {
    const { openCopyOfExample } = await import("../editor/open-example");
    if (outcome.ok) openCopyOfExample(example, inputs, asked, tuning, say(example.title));
  };
  const drag: Drag = (name, to) => {
    setTyping(false);
    void import("../../../examples/drag").then(
      ({ draggedInputs }) => current && dragInputs(key, draggedInputs(example, current, name, to), name),
    );
  };
  const forVariants = useMemo(() => carriedToVariants(example, inputs, tuning), [example, inputs, tuning]);

  const { list, methods } = example;
  const form = (
    <>
      <div className="panel-head">
        <h2>{say(FORM.data)}</h2>
        <Reset workKey={key} work={work} scope={DATA_SCOPE} labels={[FORM.reset, FORM.undoReset]} />
      </div>
      <ExampleForm
        rows={rows}
        typed={work.inputs}
        given={start.inputs}
        leftOut={linesOf(tuning.leftOut)}
        onPutBack={onPutBack}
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
  // These two are values of contexts, and a new value would make React search the whole sheet for its readers.
  const ownChoice = useMemo(
    () =>
      example.choice && (
        <Choice
          label={example.choice.label}
          value={choice}
          options={Object.entries(example.choice.options).map(([option, label]) => [option, say(label)])}
          onChange={(option) => setInputs(key, { choice: option })}
        />
      ),
    [example, choice, key, say],
  );
  const methodChoice = useMemo(
    () =>
      methods.length > 1 && (
        <Choice
          label={FORM.method}
          value={method}
          options={methods.map((offered) => [offered, say(METHOD_NAMES[offered])])}
          onChange={(offered) => go({ params: { method: offered } })}
        />
      ),
    [methods, method, say],
  );
  const before = (
    <>
      {banner}
      {ownChoice}
    </>
  );
  const openTask: OpenTask = {
    workKey: key,
    work,
    tuning,
    tune,
    form,
    before,
    solved: current,
    isOutOfDate: !outcome.ok,
    after: <Footer example={example} />,
    actions: (
      <>
        <Button label={FORM.editCopy} disabled={!outcome.ok} onClick={() => void editCopy()} />
        {example.ownData && (
          <Link to={{ page: "editor", params: { start: example.ownData.start } }} className="button">
            {say(example.ownData.label)}
          </Link>
        )}
        <Link to={{ page: CHAPTERS.find(({ examples }) => example.id in examples)?.page }} className="button quiet">
          {say(CHAPTER_LINKS.theory)}
        </Link>
      </>
    ),
    drag: canDrag(work, rows) ? drag : undefined,
    startDragging: () => go({ params: { copy: copyForDragging(key) } }),
    measured: work.movedFrom === undefined ? undefined : { params: { copy: work.movedFrom } },
    carried: { inputs: { ...link?.inputs, ...work.inputs }, tuning },
    carriedForVariants: forVariants,
    solveVariant: (other) => solveExample(example, exampleStart(example, other, forVariants).inputs, tuning, asked),
  };
  return (
    <ChoiceContext value={ownChoice}>
      <MethodChoiceContext value={methodChoice}>
        <Workbook openTask={openTask} />
      </MethodChoiceContext>
    </ChoiceContext>
  );
}

export function OpenExample(props: OpenProps): ReactNode {
  const variant = variantName(useRoute(({ params }) => params.variant));
  const key = workKey(props.example.id, variant, copyName(useRoute(({ params }) => params.copy)));
  // Going into a copy for dragging keeps the slide and the pinned result.
  const data = useRoute(({ params }) => params.data);
  return <Opened key={`${variant}/${data}`} {...props} variant={variant} workKey={key} />;
}
