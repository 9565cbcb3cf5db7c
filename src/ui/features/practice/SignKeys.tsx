import type { ReactNode } from "react";
import type { Entry } from "../../../core/worksheet/quantity";
import { PRACTICE } from "../../../text/practice/practice";
import { Button } from "../../shared/elements/Button";
import { blankInput } from "./focus";
import { useExercise } from "./state";

/** Characters that a phone's keyboard hides. */
const KEYS = ["−", "e", "°", "′", "″"];

export function SignKeys({ place }: { place: Entry }): ReactNode {
  const exercise = useExercise();
  const insert = (text: string): void => {
    const input = blankInput(place);
    input?.setRangeText(text, input.selectionStart ?? 0, input.selectionEnd ?? 0, "end");
    if (input) exercise.type(place, input.value);
  };
  return (
    <span className="keys">
      {KEYS.map((key) => (
        <Button
          key={key}
          label={PRACTICE.insert}
          params={{ text: key }}
          icon={key}
          tabIndex={-1}
          onClick={() => insert(key)}
        />
      ))}
    </span>
  );
}
