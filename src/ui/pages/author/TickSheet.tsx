import { type ReactNode, useEffect, useMemo, useRef } from "react";
import { ASKED_FORMULAS } from "../../../core/problem/exercise";
import { type QuantityId, traitsOf } from "../../../core/worksheet/catalogue";
import { blanksOf, displaysIn } from "../../../sheet/blanks";
import { askedSymbol } from "../../../sheet/exercise/asked";
import { partLabel } from "../../../sheet/exercise/content";
import { buildSheet } from "../../../sheet/outlines/build";
import { unitOfAngles } from "../../../sheet/output/folded-line";
import { hasModelLevel } from "../../../sheet/practice/levels";
import { type Sheet, stepsFor } from "../../../sheet/sheet";
import type { SolvedTask } from "../../../sheet/task";
import { useNotation } from "../../../state/settings";
import { AUTHOR_PARTS as TEXT } from "../../../text/author";
import { QUANTITY_NAMES } from "../../../text/quantities";
import { Button } from "../../shared/elements/Button";
import { Say, Tex, useSay } from "../../shared/elements/Say";
import { BlockView } from "../../shared/sheet/BlockView";
import { blockClass } from "../../shared/sheet/SheetView";
import { StepHeading } from "../../shared/sheet/Steps";
import { toggled, useParts } from "./parts";

function QuantityTick({
  sheet,
  id,
  count,
  index,
}: {
  sheet: Sheet;
  id: QuantityId;
  count: number;
  index: number;
}): ReactNode {
  const say = useSay();
  const { parts, editPart } = useParts();
  const isTicked = parts[index].asks?.includes(id) === true;
  // A blank earns its points once, so it belongs to one part.
  const other = parts.findIndex((part, i) => i !== index && part.asks?.includes(id));
  const name = QUANTITY_NAMES[id] ?? QUANTITY_NAMES[traitsOf(id).anglesOf ?? id];
  const unit = unitOfAngles(sheet, id);
  const notes = [
    unit && say(unit),
    say(TEXT.blanks, { count }),
    other >= 0 && say(TEXT.inPart, { label: partLabel(other) }),
  ];
  return (
    <label className="tick">
      <input
        type="checkbox"
        data-ask={id}
        checked={isTicked}
        disabled={other >= 0 && !isTicked}
        onChange={() => editPart(index, ({ asks }) => ({ asks: toggled(asks, id) }))}
      />
      <span>
        <Tex tex={askedSymbol(sheet.solution.worksheet, id)} /> {name && <Say it={name} />}{" "}
        <small>{notes.filter(Boolean).join(" · ")}</small>
      </span>
    </label>
  );
}

function FormulaTicks({ index }: { index: number }): ReactNode {
  const say = useSay();
  const { parts, editPart } = useParts();
  return (
    <section className="step">
      <StepHeading title={TEXT.formulas} />
      {ASKED_FORMULAS.map((asked) => (
        <label key={asked} className="tick">
          <input
            type="checkbox"
            data-ask={asked}
            checked={parts[index].formulas?.includes(asked) === true}
            onChange={() => editPart(index, ({ formulas }) => ({ formulas: toggled(formulas, asked) }))}
          />
          {say(TEXT[asked])}
        </label>
      ))}
    </section>
  );
}

/** The blanks of the whole sheet, with a box to tick above each quantity. */
export function TickSheet({ solved, index, onDone }: { solved: SolvedTask; index: number; onDone(): void }): ReactNode {
  const say = useSay();
  const notation = useNotation();
  const head = useRef<HTMLHeadingElement>(null);
  useEffect(() => head.current?.focus(), [index]);
  const sheet = useMemo(
    () => buildSheet({ ...solved, task: { ...solved.task, exercise: undefined } }, notation, "practice"),
    [solved, notation],
  );
  const steps = stepsFor(sheet).map((step) => ({
    ...step,
    asking: step.blocks
      .map((block) => ({ block, blanks: blanksOf(sheet.solution.worksheet, { blocks: [block] }) }))
      .filter(({ blanks }) => blanks.length > 0),
  }));
  return (
    <>
      <div className="preview-head">
        <h2 ref={head} tabIndex={-1}>
          {say(TEXT.ticking, { label: partLabel(index) })}
        </h2>
        <Button label={TEXT.done} className="primary" onClick={onDone} />
      </div>
      <div className="steps">
        {hasModelLevel(solved) && <FormulaTicks index={index} />}
        {steps
          .filter(({ asking }) => asking.length > 0)
          .map(({ number, title, asking }) => (
            <section key={number} className="step">
              <StepHeading number={number} title={title} />
              {asking.map(({ block, blanks }, key) => (
                <div key={key} className="tickable">
                  {displaysIn(block).map(({ id }) => {
                    const count = blanks.filter((blank) => blank.id === id).length;
                    return count > 0 && <QuantityTick key={id} sheet={sheet} id={id} count={count} index={index} />;
                  })}
                  <div className={blockClass(block)}>
                    <BlockView sheet={sheet} block={block} />
                  </div>
                </div>
              ))}
            </section>
          ))}
      </div>
    </>
  );
}
