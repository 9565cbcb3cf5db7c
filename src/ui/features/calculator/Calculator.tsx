import "../../styles/calculator.css";
import "../../styles/calculator-placement.css";
import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { CALCULATOR_LIMITS } from "../../../core/calculator/stop";
import { linesOfScript } from "../../../core/calculator/tokens";
import type { Entry } from "../../../core/worksheet/quantity";
import { fillingOf, type ResultTarget, targetsFor } from "../../../sheet/practice/calculator-fill";
import { sheetNames, type StudentEntries } from "../../../sheet/practice/calculator-names";
import type { Sheet } from "../../../sheet/sheet";
import { linesOf } from "../../../sheet/task";
import { changeLines, withLineReplaced } from "../../../state/calculator-lines";
import { useCalculatorRun } from "../../../state/calculator-runner";
import { setOpen } from "../../../state/open-parts";
import type { SavedAnswer } from "../../../state/work";
import { type Phrase, phrase } from "../../../text/message";
import { APP } from "../../../text/page";
import { CALCULATOR } from "../../../text/practice/calculator";
import { TOOLS } from "../../../text/practice/tools";
import { Button } from "../../shared/elements/Button";
import { insertText } from "../../shared/elements/CharacterKeys";
import { Say, useSay } from "../../shared/elements/Say";
import type { OpenTask } from "../../shared/sheet/open-task";
import { CalculatorLine } from "./CalculatorLine";
import { LineInput } from "./LineInput";
import { NameList } from "./NameList";
import { showBlank, usePanel } from "./panel";

interface CalculatorProps {
  openTask: Pick<OpenTask, "work" | "workKey">;
  sheet: Sheet;
  /** The method and level, which the lines are saved under. */
  scope: string;
  exercise: StudentEntries & {
    active?: { place: Entry };
    answerAt(place: Entry): SavedAnswer | undefined;
    commit(answers: [Entry, SavedAnswer][]): void;
  };
}

/** What the last click did. */
interface Report {
  phrases: Phrase[];
  undo?(): void;
}

/** A line that is in the input to be changed, and what the input held before. */
interface EditedLine {
  index: number;
  line: string;
  draft: string;
}

export default function Calculator({
  openTask: { work, workKey },
  sheet,
  scope,
  exercise,
}: CalculatorProps): ReactNode {
  const say = useSay();
  const input = useRef<HTMLInputElement>(null);
  const log = useRef<HTMLDivElement>(null);
  const panel = usePanel(input);
  const [draft, setDraft] = useState("");
  const [edited, setEdited] = useState<EditedLine>();
  const [report, setReport] = useState<Report>();
  const [showsNames, setShowsNames] = useState(false);
  const saved = work.calculator?.[scope];
  const lines = useMemo(() => linesOf(saved), [saved]);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- `exercise` is new at each render; its entries change with the answers.
  const names = useMemo(() => sheetNames(sheet, exercise), [sheet, work.answers]);
  const run = useCalculatorRun(names.known, lines);
  // The log is set from the bottom up, so its end is at 0.
  useEffect(() => {
    log.current?.scrollTo(0, 0);
  }, [lines.length]);

  const change = (how: (current: string[]) => string[]): void => changeLines(workKey, scope, how);
  const stopEditing = (): void => {
    if (edited) setDraft(edited.draft);
    setEdited(undefined);
  };
  const enter = (script: string): void => {
    const added = linesOfScript(script);
    if (lines.length + added.length - (edited ? 1 : 0) > CALCULATOR_LIMITS.lines)
      return setReport({ phrases: [phrase(CALCULATOR.full, { limit: CALCULATOR_LIMITS.lines })] });
    change((current) =>
      edited ? withLineReplaced(current, edited.index, edited.line, added) : [...current, ...added],
    );
    setDraft("");
    stopEditing();
    setReport(undefined);
    setShowsNames(false);
  };
  const edit = (index: number): void => {
    setEdited({ index, line: lines[index], draft: edited?.draft ?? draft });
    setDraft(lines[index]);
    input.current?.focus();
  };
  const remove = (index: number, count: number): void => {
    const removed = lines.slice(index, index + count);
    change((current) => removed.reduce((rest, line) => withLineReplaced(rest, index, line, []), current));
    stopEditing();
    setReport({
      phrases: [phrase(CALCULATOR.removed)],
      undo: () => change((current) => current.toSpliced(index, 0, ...removed)),
    });
  };
  const put = (target: ResultTarget): void => {
    const { filling, leavesOut } = fillingOf(sheet, exercise, target);
    const before = filling.map(([place]): [Entry, SavedAnswer] => [
      place,
      { angles: undefined, text: "", ...exercise.answerAt(place) },
    ]);
    exercise.commit(filling.map(([place, text]) => [place, { text }]));
    const filled = phrase(CALCULATOR.filled, { symbol: { tex: target.tex } });
    setReport({
      phrases: leavesOut ? [filled, phrase(CALCULATOR.leftOut)] : [filled],
      undo: () => exercise.commit(before),
    });
    requestAnimationFrame(() => showBlank(filling[filling.length - 1][0], panel.current));
  };
  const close = (): void => setOpen("calculator", false);

  return (
    <section
      ref={panel}
      className="calculator no-print"
      aria-label={say(TOOLS.calculator)}
      onKeyDown={({ key }) => key === "Escape" && (edited ? stopEditing() : close())}
      // Pressing a button must not take the focus, and with it a phone's keyboard, from the line or the blank.
      onMouseDown={(event) => (event.target as Element).closest("button") && event.preventDefault()}
    >
      <div className="calculator-head">
        <h2>{say(TOOLS.calculator)}</h2>
        <Button
          label={CALCULATOR.names}
          className="quiet"
          aria-pressed={showsNames}
          onClick={() => setShowsNames(!showsNames)}
        />
        {lines.length > 0 && (
          <Button label={CALCULATOR.removeAll} className="quiet" onClick={() => remove(0, lines.length)} />
        )}
        <Button label={APP.close} icon="×" onClick={close} />
      </div>
      {showsNames && (
        <NameList
          known={names.known}
          variables={run.outcomes.flatMap(({ assigned }) => assigned)}
          onChoose={(name) => insertText(input.current, name, setDraft)}
        />
      )}
      <div
        ref={log}
        className="calculator-log"
        role="log"
        aria-label={say(CALCULATOR.lines)}
        tabIndex={0}
        hidden={showsNames}
      >
        {lines.length === 0 && <p className="intro">{say(CALCULATOR.intro)}</p>}
        <ol>
          {lines.map((line, index) => (
            <CalculatorLine
              key={index}
              line={line}
              number={index + 1}
              outcome={run.lines[index] === line ? run.outcomes[index] : undefined}
              notation={sheet.notation}
              isEdited={edited?.index === index}
              isNewest={index === lines.length - 1}
              texOf={(name) => names.known.find(({ spellings }) => spellings[0] === name)?.tex}
              targetsOf={({ grid, knownAs = "" }, isNewest) =>
                grid
                  ? targetsFor(sheet, exercise, grid, {
                      named: names.places.get(knownAs),
                      active: exercise.active?.place,
                      offersEmpty: isNewest,
                    })
                  : []
              }
              onPut={put}
              onEdit={() => edit(index)}
              onRemove={() => remove(index, 1)}
            />
          ))}
        </ol>
      </div>
      <div role="status" className="calculator-status">
        {run.isBroken && <p className="failure">{say(CALCULATOR.broken)}</p>}
        {edited && (
          <p>
            {say(CALCULATOR.editing, { number: edited.index + 1 })}
            <Button label={CALCULATOR.cancel} className="quiet" onClick={stopEditing} />
          </p>
        )}
        {report && (
          <p>
            {report.phrases.map((said) => (
              <span key={said.message[0]}>
                <Say it={said} />{" "}
              </span>
            ))}
            {report.undo && (
              <Button
                label={APP.undo}
                className="quiet"
                onClick={() => {
                  report.undo?.();
                  setReport(undefined);
                }}
              />
            )}
          </p>
        )}
      </div>
      <LineInput ref={input} text={draft} history={lines} onChange={setDraft} onEnter={enter} />
    </section>
  );
}
