import type { ReactNode } from "react";
import { type PlacedStep, type Sheet, stepsFor } from "../../../sheet/sheet";
import { PRESENT } from "../../../text/lecture";
import { Button } from "../../shared/elements/Button";
import { useSay } from "../../shared/elements/Say";
import { Title } from "../../shared/elements/Title";
import { TITLE } from "./place";

const SWITCHES = ["data", "hold", "further", "code", "fullScreen"] as const;

export type Switches = Record<(typeof SWITCHES)[number], { isOn?: boolean; toggle: () => void }>;

interface RemoteProps {
  sheet: Sheet;
  steps: PlacedStep[];
  index: number;
  switches: Switches;
  onShow(index: number): void;
  onMove(by: 1 | -1): void;
  onLeave(): void;
}

/** The row of buttons under the slides. Pressing one leaves the focus where it is. */
export function Remote({ sheet, steps, index, switches, onShow, onMove, onLeave }: RemoteProps): ReactNode {
  const say = useSay();
  const hasFurther = stepsFor(sheet).some(({ isFurther }) => isFurther);
  return (
    <nav className="remote" aria-label={say(PRESENT.controls)} onMouseDown={(event) => event.preventDefault()}>
      <Title it={sheet.title} />
      <Button label={PRESENT.previous} icon="←" onClick={() => onMove(-1)} />
      <span className="dots">
        <Button label={PRESENT.task} icon="•" aria-pressed={index === TITLE} onClick={() => onShow(TITLE)} />
        {steps.map(({ number, isNumbered, title }, position) => (
          <Button
            key={number}
            label={isNumbered ? PRESENT.step : title}
            params={{ number }}
            icon={isNumbered ? String(number) : "•"}
            aria-pressed={position === index}
            onClick={() => onShow(position)}
          />
        ))}
      </span>
      <Button label={PRESENT.next} icon="→" onClick={() => onMove(1)} />
      <span className="buttons">
        {SWITCHES.filter((name) => name !== "further" || hasFurther).map((name) => (
          <Button key={name} label={PRESENT[name]} aria-pressed={switches[name].isOn} onClick={switches[name].toggle} />
        ))}
        <Button label={PRESENT.leave} onClick={onLeave} />
      </span>
    </nav>
  );
}
