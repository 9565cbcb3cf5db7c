import { type ReactNode, useEffect, useState } from "react";
import { stepped } from "../../core/measure/step";
import { useNotation } from "../../state/settings";
import { FORM } from "../../text/page";
import { Say } from "../Say";
import { type Slidable, useSlidable } from "./ValueInput";

const REACH = 50;

/** One slider for the whole form. It steps the last digit of the field that was last in focus. */
export function Slider({ first }: { first?: Slidable }): ReactNode {
  const focused = useSlidable((state) => state.slidable);
  const notation = useNotation();
  const [moved, setMoved] = useState<{ focused?: Slidable; from: Slidable; steps: number }>();
  useEffect(() => () => useSlidable.setState({ slidable: undefined }), []);
  const current = moved?.focused === focused ? moved : undefined;
  const from = current?.from ?? focused ?? first;
  if (!from) return null;
  const slide = (steps: number): void => {
    setMoved({ focused, from, steps });
    from.onText(stepped(from.text, from.unit, steps, notation));
  };
  return (
    <label className="slider label">
      <span>
        <Say it={FORM.slider} params={{ name: from.label }} />
      </span>
      <input
        type="range"
        min={-REACH}
        max={REACH}
        value={current?.steps ?? 0}
        onChange={({ target }) => slide(Number(target.value))}
      />
    </label>
  );
}
