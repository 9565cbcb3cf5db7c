import type { ReactNode } from "react";
import { isSingle, lackingIn } from "../../../core/calculator/grid";
import type { LineOutcome, LineValue } from "../../../core/calculator/run";
import type { Notation } from "../../../core/measure/print";
import type { ResultTarget } from "../../../sheet/practice/calculator-fill";
import { CALCULATOR } from "../../../text/practice/calculator";
import { describeLineMessage } from "../../../text/practice/calculator-messages";
import { Button } from "../../shared/elements/Button";
import { Say, useSay } from "../../shared/elements/Say";
import { ResultView } from "./ResultView";

interface CalculatorLineProps {
  line: string;
  number: number;
  /** Absent while the line is being computed. */
  outcome?: LineOutcome;
  notation: Notation;
  isEdited: boolean;
  isNewest: boolean;
  texOf(knownName: string | undefined): string | undefined;
  targetsOf(value: LineValue, isNewest: boolean): ResultTarget[];
  onPut(target: ResultTarget): void;
  onEdit(): void;
  onRemove(): void;
}

function PutButtons({ value, isNewest, targetsOf, onPut }: CalculatorLineProps & { value: LineValue }): ReactNode {
  const say = useSay();
  const targets = targetsOf(value, isNewest);
  if (targets.length === 0) {
    const isNumber = value.grid && isSingle(value.grid) && lackingIn(value.grid).length === 0;
    return isNewest && isNumber && <p className="remark">{say(CALCULATOR.selectBlank)}</p>;
  }
  return (
    <div className="put">
      {targets.map((target, index) => (
        <button
          key={index}
          type="button"
          aria-label={say(CALCULATOR.put, { symbol: { tex: target.tex } })}
          onClick={() => onPut(target)}
        >
          <Say it={CALCULATOR.put} params={{ symbol: { tex: target.tex } }} />
        </button>
      ))}
    </div>
  );
}

/** A line as it was typed, with its results and messages under it. */
export function CalculatorLine(props: CalculatorLineProps): ReactNode {
  const { line, number, outcome, notation, isEdited, texOf, onEdit, onRemove } = props;
  const say = useSay();
  return (
    <li className={isEdited ? "is-edited" : undefined} aria-busy={!outcome}>
      <div className="typed">
        <button type="button" data-number={number} aria-label={say(CALCULATOR.edit, { number, line })} onClick={onEdit}>
          <code>{line}</code>
        </button>
        <Button label={CALCULATOR.remove} params={{ number }} icon="×" onClick={onRemove} />
      </div>
      {outcome?.values.map((value, index) => (
        <div key={index} className="outcome">
          <ResultView value={value} symbol={texOf(value.knownAs)} notation={notation} />
          <PutButtons {...props} value={value} />
        </div>
      ))}
      {outcome?.remarks.map((remark) => (
        <p key={remark.code} className="remark caution" data-calculator-result={remark.code === "lacks" || undefined}>
          <Say it={describeLineMessage(remark)} />
        </p>
      ))}
      {outcome?.failure && (
        <p className="failure" data-calculator-result>
          <Say it={describeLineMessage(outcome.failure)} />
        </p>
      )}
    </li>
  );
}
