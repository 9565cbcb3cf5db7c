import "../../styles/reading-dialog.css";
import "../../styles/table-preview.css";
import "../../styles/reading-findings.css";
import { type KeyboardEvent, type ReactNode, useEffect, useId, useMemo, useRef, useState } from "react";
import type { Network } from "../../../core/problem/network";
import type { Problem } from "../../../core/problem/problem";
import type { Destination } from "../../../core/tables/book/pass";
import type { Source } from "../../../core/tables/cells/source";
import { type BookReading, isComplete } from "../../../core/tables/read";
import type { TableAnswers } from "../../../core/tables/vocabulary/question";
import type { Subject } from "../../../core/tables/vocabulary/roles";
import { bookSketch } from "../../../sheet/drawing/book-sketch";
import { NETWORK_SETTINGS } from "../../../text/editor-network";
import { APP } from "../../../text/page";
import { PREVIEW } from "../../../text/table-preview";
import { Button } from "../../shared/elements/Button";
import { Faults } from "../../shared/elements/Faults";
import { useSay } from "../../shared/elements/Say";
import { FigureView } from "../../shared/figure/FigureView";
import { VERBATIM } from "../../shared/form/ValueInput";
import { Findings, type OnDecision, Questions } from "./Decisions";
import { ModelChoice } from "./ModelChoice";
import { TablePreview } from "./TablePreview";
import { useReading } from "./useReading";
import { modelParts, useTableModel, withMatchedRoles } from "./useTableModel";

type Precisions = NonNullable<Network["precisions"]>;

function Sketch({ reading: { network, places } }: { reading: BookReading }): ReactNode {
  const say = useSay();
  const figure = useMemo(() => network && bookSketch(network, places), [network, places]);
  return (
    figure && (
      <figure>
        <FigureView figure={figure} />
        <figcaption className="hint">{say(figure.description)}</figcaption>
      </figure>
    )
  );
}

function PrecisionFields({
  reading,
  typed,
  onType,
}: {
  reading: BookReading;
  typed: Precisions;
  onType(typed: Precisions): void;
}): ReactNode {
  const say = useSay();
  const angle = reading.network?.angles === "gon" ? "10 cc" : "5″";
  return (
    reading.lacking.length > 0 && (
      <div className="precisions">
        <p className="hint">{say(PREVIEW.precisions)}</p>
        {reading.lacking.map((kind) => (
          <label key={kind} className="stacked">
            {say(NETWORK_SETTINGS[kind])}
            <input
              {...VERBATIM}
              placeholder={kind === "distance" || kind === "levelling" ? "3 mm" : angle}
              value={typed[kind] ?? ""}
              onChange={({ target }) => onType({ ...typed, [kind]: target.value || undefined })}
            />
          </label>
        ))}
      </div>
    )
  );
}

/** What a table is about decides what its columns can be, so a change of that forgets the answers about them. */
function withAnswer(answers: TableAnswers, key: string, option: string): TableAnswers {
  const [topic, table] = key.split(":");
  const kept = Object.entries(answers).filter(([other]) => topic !== "table" || other.split(":")[1] !== table);
  return { ...Object.fromEntries(kept), [key]: option };
}

interface PreviewProps {
  sources: Source[];
  destination: Destination;
  /** What a table can be said to hold. */
  subjects: Subject[];
  /** Beside the buttons. */
  children?: ReactNode;
  /** The problem that a table of data goes into. */
  problem?: Problem;
  /** `model` is the chosen model with the data in its table, if one was chosen. */
  onAccept(reading: BookReading, model?: Partial<Problem>): void;
  onClose(): void;
}

/** Shows how tables were read before they go into a problem, and asks what they leave open. */
export default function Preview({
  sources,
  destination,
  subjects,
  problem,
  children,
  onAccept,
  onClose,
}: PreviewProps): ReactNode {
  const say = useSay();
  const title = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const [answers, setAnswers] = useState<TableAnswers>({});
  const [put, setPut] = useState<ReadonlySet<string>>(new Set());
  const [precisions, setPrecisions] = useState<Precisions>({});
  const { outcome, isStale } = useReading(sources, destination, answers);
  const reading = outcome?.ok ? outcome.value : undefined;
  const hasChosenRoles = Object.entries(answers).some(
    ([key, role]) => key.startsWith("role:") && (role === "exact" || role === "observed"),
  );
  const model = useTableModel(reading, problem, hasChosenRoles);
  const open = reading?.decisions.filter(({ status }) => status === "open") ?? [];
  const isReady = reading !== undefined && !isStale && isComplete(reading);
  const isAllRepeated =
    reading?.tables.every(({ count }) => count === 0) && reading.decisions.some(({ topic }) => topic === "repeated");
  const hasReading = reading !== undefined;
  useEffect(() => {
    if (!dialog.current?.open) dialog.current?.showModal();
    dialog.current?.querySelector<HTMLElement>(".question:not(.model-choice) input, .primary:enabled")?.focus();
  }, [hasReading]);
  const onAnswer: OnDecision = (key, option) => {
    setPut(new Set([...put, ...open.map((question) => question.key)]));
    setAnswers(withAnswer(answers, key, option));
  };
  const accept = (): void => {
    if (!isReady) return;
    const { network } = reading;
    const isTyped = network && Object.values(precisions).some(Boolean);
    dialog.current?.close();
    onAccept(
      isTyped ? { ...reading, network: { ...network, precisions: { ...network.precisions, ...precisions } } } : reading,
      model && modelParts(model),
    );
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    if (event.target.type === "radio" && !event.target.checked) event.target.click();
    else if (isReady) accept();
    else dialog.current?.querySelector<HTMLElement>('.question[data-open="true"] input')?.focus();
  };
  return (
    <dialog
      ref={dialog}
      className="reading-dialog"
      aria-labelledby={title}
      aria-busy={isStale}
      onClose={onClose}
      onKeyDown={onKeyDown}
    >
      <h2 id={title}>{say(PREVIEW.title)}</h2>
      <div className="preview-body">
        {outcome && !outcome.ok && <Faults faults={outcome.faults} />}
        {reading && (
          <>
            <div>
              <Questions reading={reading} put={put} onAnswer={onAnswer} />
              {reading.tables.map((_, index) => (
                <TablePreview
                  key={index}
                  reading={model && !hasChosenRoles ? withMatchedRoles(reading, model) : reading}
                  index={index}
                  subjects={subjects}
                  onAnswer={onAnswer}
                />
              ))}
              {model && <ModelChoice model={model} />}
            </div>
            <div className="margin">
              <Sketch reading={reading} />
              <Findings reading={reading} put={put} onAnswer={onAnswer} />
              <PrecisionFields reading={reading} typed={precisions} onType={setPrecisions} />
            </div>
          </>
        )}
      </div>
      <footer>
        {children}
        <span className="label" role="status">
          {isStale ? say(PREVIEW.working) : open.length > 0 && say(PREVIEW.open, { count: open.length })}
          {!isStale && open.length === 0 && isAllRepeated && say(PREVIEW.nothingNew)}
        </span>
        <Button label={APP.cancel} onClick={() => dialog.current?.close()} />
        <Button label={PREVIEW.accept} className="primary" disabled={!isReady} onClick={accept} />
      </footer>
    </dialog>
  );
}
