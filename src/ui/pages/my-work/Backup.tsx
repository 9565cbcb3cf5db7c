import { type ReactNode, useEffect, useState } from "react";
import { backupText } from "../../../state/backup";
import { askToPersist } from "../../../state/storage";
import { BACKUP } from "../../../text/my-work";
import { Button } from "../../shared/elements/Button";
import { FileButton } from "../../shared/elements/FileButton";
import { download } from "../../shared/elements/files";
import { useSay } from "../../shared/elements/Say";
import { mergeFiles } from "./merge-files";

function saveBackup(): void {
  download(`izravnava-${new Date().toISOString().slice(0, 10)}.work.json`, backupText(), "application/json");
}

export function Backup(): ReactNode {
  const say = useSay();
  const [isPersisted, setPersisted] = useState(false);
  useEffect(() => void askToPersist().then(setPersisted), []);
  return (
    <section>
      <h2>{say(BACKUP.title)}</h2>
      <p>{say(BACKUP.intro)}</p>
      <div className="buttons">
        <Button label={BACKUP.save} className="primary" onClick={saveBackup} />
        <FileButton label={BACKUP.merge} onFiles={mergeFiles} />
      </div>
      <ul className="hint cautions">
        <li>{say(isPersisted ? BACKUP.persisted : BACKUP.notPersisted)}</li>
        <li>{say(BACKUP.safari)}</li>
        <li>{say(BACKUP.frame)}</li>
      </ul>
    </section>
  );
}
