import "../../styles/task-sheets.css";
import { type ReactNode, use, useMemo, useState } from "react";
import { attempt } from "../../../core/fault";
import { groupBy } from "../../../core/lists";
import { remember } from "../../../core/remember";
import { linesOfClassList } from "../../../sheet/assignments/class-list";
import { keyOf } from "../../../sheet/assignments/key";
import { paperTask } from "../../../sheet/assignments/paper-task";
import type { SolvedTask } from "../../../sheet/task";
import { setClassList, useClassList } from "../../../state/class-list";
import { useIsOpen } from "../../../state/open-parts";
import { useNotation } from "../../../state/settings";
import { PAPER } from "../../../text/assignments/paper";
import type { Message } from "../../../text/message";
import { Button } from "../../shared/elements/Button";
import { Checkbox } from "../../shared/elements/Checkbox";
import { Choice } from "../../shared/elements/Choice";
import { Faults } from "../../shared/elements/Faults";
import { LanguageContext, TypesetterContext, useSay } from "../../shared/elements/Say";
import { fitsCode } from "../share/address";
import { AnswerKey } from "./AnswerKey";
import { lightTypeset } from "./light-tex";
import { PREVIEWED, Previewed } from "./Previewed";
import { tasksHtml } from "./tasks-html";
import { type SheetHeading, TaskSheet } from "./TaskSheet";
import { type Recipient, useCopies } from "./useCopies";

const MOST_STUDENTS = 200;
const GROUPS: Recipient[] = ["A", "B"].map((name) => ({ name, seed: name, isGroup: true }));

/** What the sheets are of: an assignment, or the one task of a class set. */
export interface SheetSource extends SheetHeading {
  /** The sheets are made anew when this is another object. */
  identity: unknown;
  /** Throws a Refusal if a task cannot be solved. */
  solve(seed: string): SolvedTask[];
  seedOf(line: string): string;
  /** The address for a sheet's QR code. It is asked for once for each sheet, until it is another function. */
  linkFor(seed: string): string | undefined;
  /** Set while no sheet can have a QR code. */
  whyNoCode?: Message;
  isClassSet?: boolean;
  level?: string;
  aboutNames?: ReactNode;
  /** Shown only while there are blanks, or a code. */
  blankOptions?: ReactNode;
  codeOptions?: ReactNode;
}

function listedStudents(list: string, seedOf: SheetSource["seedOf"]): Recipient[] {
  return linesOfClassList(list).map((name) => ({ name, seed: seedOf(name) }));
}

/** The choices for printing, a sheet for each student or group, and the answer key. */
export function TaskSheets(source: SheetSource): ReactNode {
  const { title, facts, instructions, identity, seedOf, linkFor, level, isClassSet = false } = source;
  const say = useSay();
  const notation = useNotation();
  const language = use(LanguageContext);
  const hasFurther = useIsOpen("further");
  const list = useClassList();
  const [forWhom, setForWhom] = useState("students");
  const [purpose, setPurpose] = useState("homework");
  const [hasBlanks, setBlanks] = useState(false);
  const [wantsCode, setCode] = useState(isClassSet);
  const [hasKey, setKey] = useState(true);
  const hasCode = wantsCode && purpose === "homework";
  const listed = useMemo(() => (forWhom === "groups" ? GROUPS : listedStudents(list, seedOf)), [forWhom, list, seedOf]);
  const distinct = useMemo(() => [...groupBy(listed, ({ seed }) => seed).values()].map(([first]) => first), [listed]);
  // The sheets are made anew when anything that they show changes.
  const order = useMemo(
    () => ({
      recipients: distinct.slice(0, MOST_STUDENTS),
      identity,
      notation,
      level,
      language,
      hasBlanks,
      hasFurther,
    }),
    [distinct, identity, notation, level, language, hasBlanks, hasFurther],
  );
  const copies = useCopies(order, (seed) =>
    attempt(() => {
      const tasks = source.solve(seed).map((solved) => paperTask(solved, notation, level));
      return { html: tasksHtml(tasks, { language, hasBlanks, numbersTasks: !isClassSet }), keys: tasks.map(keyOf) };
    }),
  );
  const linkOf = useMemo(() => remember(MOST_STUDENTS, linkFor), [linkFor]);
  const lacksCode = ({ seed }: Recipient): boolean => {
    const link = linkOf(seed);
    return link === undefined || !fitsCode(link);
  };
  const whyNoCode = hasCode && (source.whyNoCode ?? (copies.some(lacksCode) && PAPER.tooLongForCode));
  const count = order.recipients.length;
  const isReady = copies.length === count;
  const failed = copies.find(({ outcome }) => !outcome.ok)?.outcome;
  const printLabel = count === 0 ? PAPER.printNone : PAPER[hasKey ? "printWithKey" : "print"];
  const worded = (keys: (keyof typeof PAPER)[]): [string, string][] => keys.map((key) => [key, say(PAPER[key])]);
  return (
    <>
      <div className="no-print paper-options">
        <Choice label={PAPER.forWhom} value={forWhom} options={worded(["students", "groups"])} onChange={setForWhom} />
        {forWhom === "students" && (
          <>
            <label className="stacked">
              {say(PAPER.names)}
              <textarea rows={5} value={list} onChange={({ target }) => setClassList(target.value)} />
            </label>
            {source.aboutNames}
          </>
        )}
        {listed.length > distinct.length && <p className="warning">{say(PAPER.repeated)}</p>}
        {distinct.length > count && <p className="warning">{say(PAPER.tooMany, { count })}</p>}
        <Choice label={PAPER.purpose} value={purpose} options={worded(["homework", "exam"])} onChange={setPurpose} />
        <Checkbox label={PAPER.blanks} isChecked={hasBlanks} onChange={setBlanks} />
        {hasBlanks && source.blankOptions}
        {purpose === "homework" && <Checkbox label={PAPER.code} isChecked={wantsCode} onChange={setCode} />}
        {whyNoCode && (
          <p className="warning" role="status">
            {say(whyNoCode)}
          </p>
        )}
        {hasCode && source.codeOptions}
        <Checkbox label={PAPER.withKey} isChecked={hasKey} onChange={setKey} />
        {failed && !failed.ok && <Faults faults={failed.faults} />}
        <div className="buttons">
          <Button
            label={isReady ? printLabel : PAPER.preparing}
            params={{ count, done: copies.length }}
            className="primary"
            disabled={!isReady || count === 0}
            onClick={() => print()}
          />
          {count === 0 && <span className="hint">{say(PAPER.listFirst)}</span>}
          {count > PREVIEWED && <span className="hint">{say(PAPER.preview, { count: PREVIEWED })}</span>}
        </div>
      </div>
      <TypesetterContext value={lightTypeset}>
        <div className="task-sheets">
          <Previewed
            items={copies.map((copy) => (
              <TaskSheet
                key={copy.seed}
                {...{ copy, title, facts, instructions }}
                link={hasCode ? linkOf(copy.seed) : undefined}
              />
            ))}
          />
          {hasKey && copies.length > 0 && <AnswerKey copies={copies} title={title} />}
        </div>
      </TypesetterContext>
    </>
  );
}
