import { type DetailsHTMLAttributes, type ReactNode, useCallback } from "react";
import { flushSync } from "react-dom";
import { type PagePart, setOpen, useIsOpen } from "../../../state/open-parts";

/** A `<details>` that follows whether its part of the page is open, and records it when the reader or a script opens it. */
export function PartDetails({
  part,
  ...rest
}: DetailsHTMLAttributes<HTMLDetailsElement> & { part: PagePart }): ReactNode {
  const watch = useCallback(
    (details: HTMLDetailsElement) => {
      // The toggle event comes a task later, too late for whoever opens the part and goes straight into it.
      const observer = new MutationObserver(() => flushSync(() => setOpen(part, details.open)));
      observer.observe(details, { attributeFilter: ["open"] });
      return () => observer.disconnect();
    },
    [part],
  );
  return <details ref={watch} open={useIsOpen(part)} {...rest} />;
}
