import { type ReactNode, useState } from "react";
import { useNotation } from "../../../state/settings";
import { FORM } from "../../../text/page";
import { Say } from "../elements/Say";
import { type Slidable, steppedWithin, useSlidable } from "./ValueInput";

const REACH = 50;

/** One slider for the whole form. It steps the last digit of the field that was last in focus. */
export function Slider({ first }: { first?: Slidable }): ReactNode {
  const focused = useSlidable((state) => state.slidable);
  const notation = useNotation();
  const [moved, setMoved] = useState<{ label: string; position: number }>();
  const field = focused ?? first;
  if (!field) return null;
  const position = moved?.label === field.label ? moved.position : 0;
  const slide = (to: number): void => {
    const { text, taken } = steppedWithin(field, to - position, notation);
    setMoved({ label: field.label, position: position + taken });
    if (taken !== 0) field.onText(text);
  };
  return (
    <label className="slider label">
      <span>
        <Say it={FORM.slider} params={{ name: field.caption ?? field.label }} />
      </span>
      <input
        type="range"
        min={-REACH}
        max={REACH}
        value={position}
        onChange={({ target }) => slide(Number(target.value))}
      />
    </label>
  );
}
