import type { ReactNode } from "react";
import { type Phrase, phrase } from "../../../text/message";
import { FORM } from "../../../text/page";
import { Button } from "../elements/Button";
import { Say } from "../elements/Say";

/** Stands under a row that is left out of the adjustment, with the way to take it back. */
export function LeftOutNote({
  said = phrase(FORM.leftOut),
  onPutBack,
}: {
  said?: Phrase;
  onPutBack(): void;
}): ReactNode {
  return (
    <p className="hint left-out">
      <Say it={said} /> <Button label={FORM.putBack} className="quiet" onClick={onPutBack} />
    </p>
  );
}
