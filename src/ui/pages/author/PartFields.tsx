import type { ReactNode } from "react";
import { flushSync } from "react-dom";
import { plainTex } from "../../../core/formula/plain";
import { type ExercisePart, USUAL_POINTS } from "../../../core/problem/exercise";
import { isQuantityId, traitsOf } from "../../../core/worksheet/catalogue";
import type { Worksheet } from "../../../core/worksheet/worksheet";
import { askedSymbol } from "../../../sheet/exercise/asked";
import { partLabel } from "../../../sheet/exercise/content";
import { AUTHOR_PARTS as TEXT } from "../../../text/author";
import { Button } from "../../shared/elements/Button";
import { FaultText } from "../../shared/elements/FaultText";
import { Tex, useSay } from "../../shared/elements/Say";
import { faultsAt, useAuthoring } from "./edit";
import { NumberInput, WordingField } from "./fields";
import { toggled, useParts } from "./parts";
import { Hint } from "./Section";

interface PartsProps {
  worksheet: Worksheet;
  /** The part whose quantities are being ticked on the sheet. */
  ticking: number | undefined;
  onTick(index: number | undefined): void;
}

function Asked({ name, onRemove, children }: { name: string; onRemove(): void; children: ReactNode }): ReactNode {
  return (
    <span className="asked-item">
      {children}
      <Button label={TEXT.untick} params={{ name }} icon="×" onClick={onRemove} />
    </span>
  );
}

function Part({
  part,
  index,
  worksheet,
  ticking,
  onTick,
}: PartsProps & { part: ExercisePart; index: number }): ReactNode {
  const say = useSay();
  const { faults } = useAuthoring();
  const { editParts, editPart } = useParts();
  const { text, hint, points = USUAL_POINTS, asks = [], formulas = [] } = part;
  const label = { label: partLabel(index) };
  const rearrange = (change: (parts: ExercisePart[]) => ExercisePart[]): void => {
    onTick(undefined);
    editParts(change);
  };
  const symbolOf = (id: string): string | undefined =>
    isQuantityId(id) && worksheet.has(id)
      ? askedSymbol(worksheet, id) + (traitsOf(id).anglesOf ? "\\ (^\\circ)" : "")
      : undefined;
  return (
    <li className={ticking === index ? "author-part is-ticking" : "author-part"}>
      <WordingField
        label={say(TEXT.text, label)}
        wording={text}
        faults={faultsAt(faults, "parts", index, "text")}
        onChange={(wording) => editPart(index, () => ({ text: wording ?? "" }), "text")}
      />
      <WordingField
        label={say(TEXT.hintOf, label)}
        wording={hint}
        faults={faultsAt(faults, "parts", index, "hint")}
        onChange={(wording) => editPart(index, () => ({ hint: wording }), "hint")}
      />
      <div className="buttons">
        <span className="label">{say(TEXT.asks)}</span>
        {formulas.map((asked) => (
          <Asked
            key={asked}
            name={say(TEXT[asked])}
            onRemove={() => editPart(index, (latest) => ({ formulas: toggled(latest.formulas, asked) }))}
          >
            {say(TEXT[asked])}
          </Asked>
        ))}
        {asks.map((id) => {
          const symbol = symbolOf(id);
          return (
            <Asked
              key={id}
              name={symbol ? plainTex(symbol) : id}
              onRemove={() => editPart(index, (latest) => ({ asks: toggled(latest.asks, id) }))}
            >
              {symbol ? <Tex tex={symbol} /> : id}
            </Asked>
          );
        })}
        <Button
          label={TEXT.tick}
          aria-label={say(TEXT.tickFor, label)}
          aria-pressed={ticking === index}
          onClick={() => onTick(ticking === index ? undefined : index)}
        />
      </div>
      {faultsAt(faults, "parts", index).map((fault, key) => (
        <p key={key} className={fault.code === "nothingAsked" ? "hint" : "fault"}>
          <FaultText fault={fault} isCauseOnly />
        </p>
      ))}
      <div className="buttons">
        <span className="label">{say(TEXT.points)}</span>
        <NumberInput
          aria-label={say(TEXT.pointsOf, label)}
          number={points}
          onNumber={(number) => editPart(index, () => ({ points: number }), "points")}
        />
        <span className="tools">
          {index > 0 && (
            <Button
              label={TEXT.moveUp}
              params={label}
              icon="↑"
              onClick={() => rearrange((parts) => parts.toSpliced(index - 1, 2, parts[index], parts[index - 1]))}
            />
          )}
          <Button
            label={TEXT.remove}
            params={label}
            icon="×"
            onClick={() => rearrange((parts) => parts.toSpliced(index, 1))}
          />
        </span>
      </div>
    </li>
  );
}

export function PartFields(props: PartsProps): ReactNode {
  const { parts, editParts } = useParts();
  const add = (): void => {
    flushSync(() => editParts((latest) => [...latest, { text: "" }]));
    document.querySelector<HTMLElement>(".author-part:last-child textarea")?.focus();
  };
  return (
    <>
      <Hint it={TEXT.hint} />
      <ol className="author-parts">
        {parts.map((part, index) => (
          <Part key={index} {...props} part={part} index={index} />
        ))}
      </ol>
      <Button label={TEXT.add} className="add" onClick={add} />
    </>
  );
}
