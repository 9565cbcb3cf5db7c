import type { ReactNode } from "react";
import { printedSteps, type Sheet } from "../../../sheet/sheet";
import { setOpen, useIsOpen } from "../../../state/open-parts";
import { FURTHER } from "../../../text/further";
import { Say } from "../../shared/elements/Say";

/** Whether paper and LaTeX include "Further analysis". Ticking it is the same as opening that part of the page. */
export function FurtherChoice({ sheet }: { sheet: Sheet }): ReactNode {
  const isOpen = useIsOpen("further");
  if (!printedSteps(sheet, true).some(({ isFurther }) => isFurther)) return null;
  return (
    <label className="buttons further-choice">
      <input type="checkbox" checked={isOpen} onChange={({ target }) => setOpen("further", target.checked)} />
      <Say it={FURTHER.include} />
    </label>
  );
}
