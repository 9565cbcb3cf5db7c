import { type ReactNode, useId } from "react";
import type { Message } from "../../../text/message";
import { Say } from "./Say";

interface ChoiceProps {
  label: Message;
  value: string;
  options: [value: string, label: ReactNode][];
  onChange(value: string): void;
}

/** A few alternatives in a row, as radio buttons. */
export function Choice({ label, value, options, onChange }: ChoiceProps): ReactNode {
  const name = useId();
  return (
    <div className="choice" role="radiogroup" aria-labelledby={name}>
      <span id={name} className="label">
        <Say it={label} />
      </span>
      <span className="options">
        {options.map(([option, text]) => (
          <label key={option}>
            <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
            <span>{text}</span>
          </label>
        ))}
      </span>
    </div>
  );
}
