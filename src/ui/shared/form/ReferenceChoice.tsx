import { type ReactNode, useState } from "react";
import { nameText } from "../../../core/formula/names";
import type { Row } from "../../../examples/example";
import { referenceNamed } from "../../../examples/form";
import { FORM } from "../../../text/page";
import { useSay } from "../elements/Say";

interface ReferenceProps {
  observations: Row[];
  text: string;
  onText(text: string): void;
  /** Draws the field for a value. */
  children(text: string): ReactNode;
}

/** σ₀² is an observation's variance, chosen from a list, or a value typed beside it. */
export function ReferenceChoice({ observations, text, onText, children }: ReferenceProps): ReactNode {
  const say = useSay();
  // A text that happens to be a name, as the s of sigma is, must not vanish while it is being typed.
  const [isTyping, setTyping] = useState(false);
  const [lastValue, setLastValue] = useState("1");
  const named = referenceNamed(text, observations);
  const choose = (name: string): void => {
    if (!named) setLastValue(text);
    onText(name || lastValue);
  };
  return (
    <span className="reference">
      <select
        aria-label={say(FORM.referenceChoice)}
        value={named ?? ""}
        onChange={({ target }) => choose(target.value)}
      >
        {observations.map(({ name }) => (
          <option key={name} value={name}>
            {say(FORM.varianceOf, { name: nameText(name) })}
          </option>
        ))}
        <option value="">{say(FORM.typedValue)}</option>
      </select>
      <span onInput={() => setTyping(true)} onBlur={() => setTyping(false)}>
        {children(named && !isTyping ? "" : text)}
      </span>
    </span>
  );
}
