import type { ReactNode } from "react";
import type { Message } from "../../../text/message";
import { Say } from "./Say";

interface CheckboxProps {
  label: Message;
  isChecked: boolean;
  onChange(isChecked: boolean): void;
}

export function Checkbox({ label, isChecked, onChange }: CheckboxProps): ReactNode {
  return (
    <label className="checkbox">
      <input type="checkbox" checked={isChecked} onChange={({ target }) => onChange(target.checked)} />
      <span>
        <Say it={label} />
      </span>
    </label>
  );
}
