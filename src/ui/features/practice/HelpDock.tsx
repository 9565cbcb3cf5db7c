import type { ReactNode } from "react";
import { digitsOf } from "../../../core/worksheet/digits";
import { symbolOf } from "../../../core/worksheet/working";
import type { Sheet } from "../../../sheet/sheet";
import { setOpen } from "../../../state/open-parts";
import type { Phrase } from "../../../text/message";
import { APP } from "../../../text/page";
import { PRACTICE } from "../../../text/practice/practice";
import { TOOLS } from "../../../text/practice/tools";
import { QUANTITY_NAMES } from "../../../text/quantities";
import { Button } from "../../shared/elements/Button";
import { Say, Tex, useSay } from "../../shared/elements/Say";
import { ICONS } from "./Blank";
import { needsCorrecting } from "./focus";
import { SignKeys } from "./SignKeys";
import { type ActiveBlank, useExercise } from "./state";
import { useUncovered } from "./useUncovered";

interface HelpDockProps {
  sheet: Sheet;
  active: ActiveBlank;
  /** An accepted entry's verdict stands in place of the quantity's name. Any other gets lines of its own. */
  verdict?: Phrase;
  /** The button that asks for the next help. */
  helpButton: ReactNode;
  offersCalculator: boolean;
  children: ReactNode;
}

/** The dock for the blank in focus, in Practice and in an assignment. Its head names the blank and has the buttons. */
export function HelpDock({
  sheet,
  active: { place, help },
  verdict,
  helpButton,
  offersCalculator,
  children,
}: HelpDockProps): ReactNode {
  const exercise = useExercise();
  const say = useSay();
  const dock = useUncovered(place, help);
  const { worksheet } = sheet.solution;
  const isInDegrees = digitsOf(worksheet, place).isSexagesimal && sheet.notation.angles === "degrees";
  const howToType = worksheet.quantity(place.id).role === "small" ? PRACTICE.smallAngle : PRACTICE.sexagesimal;
  const kind = exercise.verdictAt(place)?.kind;
  const isRefused = needsCorrecting(kind);
  const about = (isRefused ? undefined : verdict) ?? (isInDegrees ? howToType : QUANTITY_NAMES[place.id]);
  return (
    // Pressing a button here must not take the focus, and with it the keyboard, from the blank.
    <section
      ref={dock}
      className="dock help"
      aria-label={say(PRACTICE.help)}
      onMouseDown={(event) => event.preventDefault()}
    >
      <div className="dock-head">
        <Tex tex={symbolOf(worksheet, place)} />
        <span className="label">{about && <Say it={about} />}</span>
        <SignKeys place={place} />
        {helpButton}
        {offersCalculator && <Button label={TOOLS.calculate} icon="ƒx" onClick={() => setOpen("calculator", true)} />}
        <Button label={APP.close} icon="×" onClick={() => exercise.setActive(undefined)} />
      </div>
      {isRefused && kind && verdict && (
        <p className={`refusal-in-dock ${kind}`}>
          <i aria-hidden>{ICONS[kind]}</i>
          <span>
            <Say it={verdict} />
          </span>
        </p>
      )}
      {children}
    </section>
  );
}
