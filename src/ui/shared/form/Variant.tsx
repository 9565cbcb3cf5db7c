import { type ReactNode, useState } from "react";
import { variantName } from "../../../core/variant-name";
import { go, useRoute } from "../../../state/route";
import { FORM } from "../../../text/page";
import { Button } from "../elements/Button";
import { Say, useSay } from "../elements/Say";
import { VERBATIM } from "./ValueInput";

function goToVariant(variant: string): void {
  go({ params: { variant, data: undefined, copy: undefined } });
}

export function NewNumbers({ className }: { className?: string }): ReactNode {
  return (
    <Button
      label={FORM.newNumbers}
      className={className}
      onClick={() => goToVariant(String(1000 + Math.floor(Math.random() * 9000)))}
    />
  );
}

export function Variant(): ReactNode {
  const variant = useRoute(({ params }) => params.variant ?? "");
  const say = useSay();
  const [draft, setDraft] = useState<string>();
  const choose = (text: string): void => {
    setDraft(undefined);
    if (variantName(text) !== variant) goToVariant(variantName(text));
  };
  return (
    <div className="variant">
      <label className="label">
        <Say it={FORM.variant} />
        <input
          {...VERBATIM}
          value={draft ?? variant}
          placeholder={say(FORM.variantHint)}
          onChange={({ target }) => setDraft(target.value)}
          onBlur={({ target }) => choose(target.value)}
          onKeyDown={({ key, currentTarget }) => key === "Enter" && choose(currentTarget.value)}
        />
      </label>
      <NewNumbers />
    </div>
  );
}
