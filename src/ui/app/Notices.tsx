import { type ReactNode, useSyncExternalStore } from "react";
import { dismiss, useNotices } from "../../state/notices";
import { isAllSaved, onRecordChange } from "../../state/storage";
import { APP, STORAGE } from "../../text/page";
import { Button, Link } from "../shared/elements/Button";
import { Say } from "../shared/elements/Say";

export function Notices(): ReactNode {
  const notices = useNotices((state) => state.notices);
  const isSaved = useSyncExternalStore(onRecordChange, isAllSaved);
  return (
    <div className="notices" role="status">
      {!isSaved && (
        <div className="notice">
          <p>
            <Say it={STORAGE.cannotSave} />
          </p>
          <Link to={{ page: "my-work" }} className="button">
            <Say it={APP.myWork} />
          </Link>
        </div>
      )}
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
