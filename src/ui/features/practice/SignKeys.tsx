import type { ReactNode } from "react";
import type { Entry } from "../../../core/worksheet/quantity";
import { CharacterKeys, insertText } from "../../shared/elements/CharacterKeys";
import { blankInput } from "./focus";
import { useExercise } from "./state";

const KEYS = ["−", "e", "°", "′", "″"];

export function SignKeys({ place }: { place: Entry }): ReactNode {
  const exercise = useExercise();
  const insert = (key: string): void => insertText(blankInput(place), key, (text) => exercise.type(place, text));
  return (
    <span className="keys">
      <CharacterKeys keys={KEYS} onInsert={insert} />
    </span>
  );
}
