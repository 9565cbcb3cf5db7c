import type { ReactNode } from "react";
import { dismiss, useNotices } from "../../state/notices";
import { APP } from "../../text/page";
import { Button } from "../shared/elements/Button";
import { Say } from "../shared/elements/Say";

export function Notices(): ReactNode {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices" role="status">
      {notices.map(({ key, phrases, action }) => (
        <div key={key} className="notice">
          <div>
            {phrases.map((said, index) => (
              <p key={index}>
                <Say it={said} />
              </p>
            ))}
          </div>
          {action && (
            <Button
              label={action.label}
              onClick={() => {
                dismiss(key);
                action.run();
              }}
            />
          )}
          <Button label={APP.close} icon="×" onClick={() => dismiss(key)} />
        </div>
      ))}
    </div>
  );
}
