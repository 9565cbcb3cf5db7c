import { type ReactNode, use } from "react";
import type { AnswerOffer } from "../../../sheet/block";
import { Button } from "../../shared/elements/Button";
import { Say } from "../../shared/elements/Say";
import { TunerContext } from "../../shared/sheet/contexts";

/** What the Answer says about single points, each with the button that leaves it out or puts it back. */
export function Offers({ offers }: { offers: AnswerOffer[] }): ReactNode {
  const { tune } = use(TunerContext);
  return (
    <div className="offers" role="status">
      {offers.map(({ said, button }, index) => (
        <p key={index} className="unconverged">
          <span>
            <Say it={said} />
          </span>
          {button && (
            <Button
              label={button.label.message}
              params={button.label.params}
              className="no-print"
              onClick={() => tune({ leftOut: button.leftOut.join("\n") })}
            />
          )}
        </p>
      ))}
    </div>
  );
}
