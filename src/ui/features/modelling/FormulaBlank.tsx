import { type FocusEvent, type KeyboardEvent, type ReactNode, use, useLayoutEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { nameText } from "../../../core/formula/names";
import { UNKNOWNS_KEY } from "../../../core/modelling/keys";
import type { Variable } from "../../../core/problem/model";
import { hintsFor, namesFor, readingOf } from "../../../sheet/practice/model-hints";
import type { Sheet } from "../../../sheet/sheet";
import { describeFormulaVerdict } from "../../../text/practice/describe-model";
import { MODELLING } from "../../../text/practice/modelling";
import { PRACTICE } from "../../../text/practice/practice";
import { Button } from "../../shared/elements/Button";
import { Say, Tex, useSay } from "../../shared/elements/Say";
import { FaultNote } from "../../shared/form/FaultNote";
import { VERBATIM } from "../../shared/form/ValueInput";
import { ICONS } from "../practice/Blank";
import { destination, markAndCheckRefused } from "../practice/focus";
import { useExercise } from "../practice/state";
import { HistoryContext } from "../practice/useHistory";
import { useModelling } from "./state";

/** Signs that are hard to reach on a phone's keyboard. */
const SIGNS = ["=", "+", "−", "/", "(", ")", "²", "√(", "°", "sin ", "cos "];
const MOST_NAME_KEYS = 24;

function Keys({ variables, onKey }: { variables: Variable[]; onKey(text: string): void }): ReactNode {
  const say = useSay();
  return (
    <span className="formula-keys" role="group" aria-label={say(MODELLING.keys)}>
      {variables.slice(0, MOST_NAME_KEYS).map(({ name, tex }) => (
        <button
          key={name}
          type="button"
          tabIndex={-1}
          aria-label={say(PRACTICE.insert, { text: nameText(name) })}
          title={name}
          onClick={() => onKey(`${name} `)}
        >
          <Tex tex={tex} />
        </button>
      ))}
      {(variables.length > 0 ? SIGNS : []).map((sign) => (
        <Button
          key={sign}
          label={PRACTICE.insert}
          params={{ text: sign }}
          icon={sign.trim()}
          className="sign"
          tabIndex={-1}
          onClick={() => onKey(sign)}
        />
      ))}
    </span>
  );
}

/** The line that says that the model is right, once the equations around this input are sound. */
function soundStatusOf(input: HTMLInputElement): Element | undefined {
  return input.closest(".is-sound")?.querySelector(".model-status") ?? undefined;
}

/** Marks the formula and goes on to the next blank, unless there is a new verdict for the student to read first. */
function onEnter(event: KeyboardEvent<HTMLInputElement>, commit: () => void): void {
  const input = event.currentTarget;
  const wasSound = soundStatusOf(input) !== undefined;
  if (markAndCheckRefused(input, commit)) return;
  const status = soundStatusOf(input);
  if (status && !wasSound) status.scrollIntoView({ block: "nearest" });
  else destination(event)?.focus();
}

interface FormulaBlankProps {
  sheet: Sheet;
  formulaKey: string;
  label: string;
  children: ReactNode;
}

/** One formula to write, after its lead: with its reading, its verdict, and while in focus its keys and hints. */
export function FormulaBlank({ sheet, formulaKey: key, label, children }: FormulaBlankProps): ReactNode {
  const modelling = useModelling();
  const { student, typed } = modelling;
  const exercise = useExercise();
  const history = use(HistoryContext);
  const say = useSay();
  const whole = useRef<HTMLDivElement>(null);
  const input = useRef<HTMLInputElement>(null);
  const [isActive, setActive] = useState(false);
  const [hintCount, setHintCount] = useState(0);
  const text = typed[key] ?? "";
  const verdict = modelling.verdictOf(key);
  const said =
    (verdict?.kind === "wrong" && modelling.whenWrong) || (verdict && describeFormulaVerdict(verdict, sheet.notation));
  const [vocabulary, variables] = namesFor(student, key);
  const reading = readingOf(student, key, text, vocabulary);
  const hints = hintCount > 0 || isActive ? (hintsFor(student, typed, key) ?? []).slice(0, modelling.mostHints) : [];
  // The keys, the verdict and the hints appear under the input, where they could be off the screen.
  useLayoutEffect(() => {
    if (isActive) whole.current?.scrollIntoView({ block: "nearest" });
  }, [isActive, hintCount, verdict?.kind]);
  const showNextHint = (): void => {
    setHintCount(Math.min(hints.length, hintCount + 1));
    // The last hint is the formula itself. None is shown beside a right formula.
    if (hints.length > 0 && hintCount + 1 >= hints.length && verdict?.kind !== "right")
      history?.noteFormulaRevealed(key);
  };
  const insert = (inserted: string): void => {
    const element = input.current as HTMLInputElement;
    element.setRangeText(inserted, element.selectionStart ?? 0, element.selectionEnd ?? 0, "end");
    modelling.type(key, element.value);
  };
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    if (event.key === "F1") showNextHint();
    if (event.key === "Enter") onEnter(event, modelling.commit);
    // A sound model hides its spare line, which must happen before Tab chooses the next input.
    if (event.key === "Tab") flushSync(modelling.commit);
    if (event.key === "F1" || event.key === "Enter") event.preventDefault();
  };
  const onFocus = (): void => {
    setActive(true);
    // A formula has its own keys and hints, so the dock of the last number closes.
    exercise.setActive(undefined);
  };
  const onBlur = ({ currentTarget, relatedTarget }: FocusEvent): void => {
    modelling.commit();
    if (!currentTarget.contains(relatedTarget)) setActive(false);
  };
  return (
    <div ref={whole} className={`formula-blank ${verdict?.kind ?? ""}`} onFocus={onFocus} onBlur={onBlur}>
      <span className="lead">{children}</span>
      <span className="blank">
        <input
          {...VERBATIM}
          ref={input}
          className="code"
          enterKeyHint="next"
          placeholder={key === UNKNOWNS_KEY ? say(MODELLING.unknownsExample) : undefined}
          data-formula={key}
          data-verdict={verdict?.kind}
          aria-label={label}
          aria-invalid={verdict?.kind === "wrong"}
          title={said && say(said)}
          value={text}
          onChange={({ target }) => modelling.type(key, target.value)}
          onKeyDown={onKeyDown}
        />
        <i aria-hidden>{verdict && ICONS[verdict.kind]}</i>
      </span>
      <div className="below no-print">
        {reading && (
          <div className="reading" tabIndex={-1}>
            <Tex tex={reading} isDisplay />
          </div>
        )}
        {isActive && (
          // Pressing a button here must not take the focus, and with it the keyboard, from the formula.
          <div className="aids" onMouseDown={(event) => event.preventDefault()}>
            <Keys variables={variables} onKey={insert} />
            {hintCount < hints.length && (
              <Button
                label={hintCount === 0 ? PRACTICE.hint : MODELLING.nextHint}
                tabIndex={-1}
                onClick={showNextHint}
              />
            )}
          </div>
        )}
        <div aria-live="polite">
          {verdict?.kind === "unreadable" ? (
            <FaultNote fault={verdict.fault} text={text} onText={(mended) => modelling.settle(key, mended)} />
          ) : (
            said &&
            verdict.kind !== "right" && (
              <p className="said">
                <Say it={said} />
              </p>
            )
          )}
          {verdict?.kind !== "right" &&
            hints.slice(0, hintCount).map((hint, index) => (
              <p key={index} className="hint">
                <Say it={hint} />
              </p>
            ))}
        </div>
      </div>
    </div>
  );
}
