import type { ReactNode } from "react";
import type { Fault } from "../../../core/fault";
import type { Value } from "../../../core/problem/problem";
import { causeOf } from "../../../text/faults/describe";
import type { Message } from "../../../text/message";
import { Say } from "../../shared/elements/Say";
import { VERBATIM } from "../../shared/form/ValueInput";

interface SettingProps {
  label: Message;
  value: Value | undefined;
  placeholder?: string;
  /** With these it is a menu. */
  options?: [value: string, text: string][];
  fault?: Fault;
  /** An emptied field is absent from the problem. */
  onChange(text: string | undefined): void;
}

export function Setting({ label, value = "", placeholder, options, fault, onChange }: SettingProps): ReactNode {
  const shared = {
    value,
    "aria-invalid": fault !== undefined,
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value || undefined),
  };
  return (
    <div>
      <label className="stacked">
        <Say it={label} />
        {options ? (
          <select {...shared}>
            {options.map(([option, text]) => (
              <option key={option} value={option}>
                {text}
              </option>
            ))}
          </select>
        ) : (
          <input {...VERBATIM} {...shared} placeholder={placeholder} />
        )}
      </label>
      {fault && (
        <p className="fault">
          <Say it={causeOf(fault)} />
        </p>
      )}
    </div>
  );
}
