import { type ReactNode, useCallback, useState } from "react";
import { flushSync } from "react-dom";

/** Opens a fold for the printer, and leaves it afterwards as the reader had it. */
function openWhilePrinting(fold: HTMLDetailsElement, onChange: () => void, signal: AbortSignal): void {
  let wasOpen: boolean | undefined;
  const setPrinting = (isPrinting: boolean): void => {
    if (isPrinting === (wasOpen !== undefined)) return;
    [fold.open, wasOpen] = isPrinting ? [true, fold.open] : [wasOpen === true, undefined];
    onChange();
  };
  addEventListener("beforeprint", () => setPrinting(true), { signal });
  addEventListener("afterprint", () => setPrinting(false), { signal });
  const paper = matchMedia("print");
  paper.addEventListener("change", () => setPrinting(paper.matches), { signal });
  if (paper.matches) queueMicrotask(() => setPrinting(true));
}

/** One line that opens to its content, which is drawn only while it is open. */
export function Fold({ summary, children }: { summary: ReactNode; children: ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const watch = useCallback((fold: HTMLDetailsElement) => {
    const follow = (): void => flushSync(() => setOpen(fold.open));
    // The toggle event comes a task later, too late for whoever opens the fold and goes straight into it.
    const observer = new MutationObserver(follow);
    const listening = new AbortController();
    observer.observe(fold, { attributeFilter: ["open"] });
    openWhilePrinting(fold, follow, listening.signal);
    return () => {
      observer.disconnect();
      listening.abort();
    };
  }, []);
  return (
    <details ref={watch} className="fold">
      <summary>{summary}</summary>
      {isOpen && children}
    </details>
  );
}
