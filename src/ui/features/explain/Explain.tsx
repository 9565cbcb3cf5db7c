import { type ReactNode, useEffect, useRef } from "react";
import { plainTex } from "../../../core/formula/plain";
import { unique } from "../../../core/lists";
import { type Entry, entryCount, entryKey } from "../../../core/worksheet/quantity";
import { printEntry } from "../../../core/worksheet/shown";
import { symbolOf, workingInNumbers, workingInSymbols } from "../../../core/worksheet/working";
import { originOf } from "../../../sheet/entry-origin";
import { isTooLarge, type Sheet } from "../../../sheet/sheet";
import { APP } from "../../../text/page";
import { EXPLAIN, QUANTITY_NAMES } from "../../../text/quantities";
import { Button } from "../../shared/elements/Button";
import { Say, Tex, useSay } from "../../shared/elements/Say";
import { CopyMatrix } from "./CopyMatrix";
import { entryNamed, useTrail } from "./focus";
import { MatrixWindow } from "./MatrixWindow";
import { uncover } from "./uncover";

const MOST_SOURCES = 24;
/** Explaining one entry must not compute a matrix this large on the main thread. */
const HUGE = 40000;

function highlights(selected: Entry, sources: string[], whole: string[]): string {
  const cells = [
    ...sources.map((key) => `[data-entry="${key}"]`),
    ...whole.map((id) => `[data-quantity="${id}"] .cell`),
  ];
  return `${cells.join() || ":not(*)"}{--mark:var(--source)}.cell[data-entry="${entryKey(selected)}"]{--mark:var(--selected)}`;
}

function Working({ sheet, trail }: { sheet: Sheet; trail: Entry[] }): ReactNode {
  const { worksheet } = sheet.solution;
  const say = useSay();
  const place = trail[trail.length - 1];
  const { inputs } = worksheet.quantity(place.id).rule;
  const working = inputs.some((id) => entryCount(worksheet.quantity(id)) > HUGE) ? undefined : worksheet.working(place);
  const sources = unique(working?.sources.map(entryKey) ?? []);
  const steps = working
    ? [workingInSymbols(worksheet, working, sheet.notation), workingInNumbers(worksheet, working, sheet.notation)]
    : [];
  const parts = unique([symbolOf(worksheet, place), ...steps, printEntry(worksheet, place, sheet.notation).tex]);
  const follow = (key: string): void => {
    useTrail.setState({ trail: [...trail, entryNamed(key)] });
    document.querySelector(`.cell[data-entry="${key}"]`)?.scrollIntoView({ block: "center" });
  };
  return (
    <>
      <style>{highlights(place, sources, working ? [] : inputs)}</style>
      <div className="working" tabIndex={0}>
        <Tex tex={parts.join(" = ")} isDisplay />
      </div>
      {!working && (
        <p className="hint">
          <Say it={originOf(sheet.solution, place.id)} />
        </p>
      )}
      <div className="buttons">
        {trail.length > 1 && (
          <Button label={EXPLAIN.back} onClick={() => useTrail.setState({ trail: trail.slice(0, -1) })} />
        )}
        {sources.length > 0 && <span className="label">{say(EXPLAIN.from)}</span>}
        {sources.slice(0, MOST_SOURCES).map((key) => (
          <button
            key={key}
            type="button"
            className="source"
            data-source={key}
            aria-label={plainTex(symbolOf(worksheet, entryNamed(key)))}
            onClick={() => follow(key)}
          >
            <Tex tex={symbolOf(worksheet, entryNamed(key))} />
          </button>
        ))}
      </div>
    </>
  );
}

function close(): void {
  const [first] = useTrail.getState().trail;
  useTrail.setState({ trail: [] });
  document.querySelector<HTMLElement>(`[data-entry="${entryKey(first)}"]`)?.focus({ preventScroll: true });
}

/** The panel that shows how the selected entry was computed, and from which others. */
export default function Explain({ sheet }: { sheet: Sheet }): ReactNode {
  const trail = useTrail((state) => state.trail);
  const say = useSay();
  const panel = useRef<HTMLElement>(null);
  useEffect(() => {
    const selected = trail.at(-1);
    const cell = selected && document.querySelector(`[data-entry="${entryKey(selected)}"]`);
    panel.current?.focus({ preventScroll: true });
    if (cell && panel.current) uncover(cell, panel.current);
  }, [trail]);
  const { worksheet } = sheet.solution;
  const place = trail.at(-1);
  const quantity = place && worksheet.has(place.id) ? worksheet.quantity(place.id) : undefined;
  if (!place || !quantity?.rows[place.row] || !quantity.columns[place.column]) return null;
  const formula = worksheet.formula(place.id);
  const name = QUANTITY_NAMES[place.id];
  const isWindow = isTooLarge(quantity) && trail.length === 1;
  return (
    <section
      ref={panel}
      className="dock"
      tabIndex={-1}
      aria-label={say(EXPLAIN.title)}
      onKeyDown={(event) => {
        if (event.key !== "Escape") return;
        event.stopPropagation();
        close();
      }}
    >
      <div className="dock-head">
        <Tex tex={formula ? `${quantity.symbol} = ${formula}` : quantity.symbol} />
        {name && <span className="label">{say(name)}</span>}
        <Button label={APP.close} icon="×" onClick={close} />
      </div>
      {isWindow ? (
        <MatrixWindow key={place.id} sheet={sheet} id={place.id} />
      ) : (
        <>
          <Working sheet={sheet} trail={trail} />
          <CopyMatrix key={place.id} quantity={quantity} matrix={worksheet.get(place.id)} />
        </>
      )}
    </section>
  );
}
