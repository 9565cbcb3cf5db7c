import type { ReactNode } from "react";
import { STATED_LIMITS } from "../../../sheet/marks/wording";
import type { DroppedFile } from "../../../state/marking-worker";
import { MARKING } from "../../../text/marks/page";
import type { Message } from "../../../text/message";
import { FileButton } from "../../shared/elements/FileButton";
import { useSay } from "../../shared/elements/Say";
import { chosenFiles } from "./dropped-files";

interface PickerProps {
  label: Message;
  takes?: "one" | "several" | "folder";
  onFiles(files: DroppedFile[]): void;
}

/** Asks for files, and gives each with its path in the chosen folder. */
export function Picker({ label, takes = "several", onFiles }: PickerProps): ReactNode {
  return <FileButton label={label} takes={takes} onFiles={(files) => onFiles(chosenFiles(files))} />;
}

export function AddHandIns({ onFiles }: Pick<PickerProps, "onFiles">): ReactNode {
  const say = useSay();
  return (
    <section>
      <h2>{say(MARKING.add)}</h2>
      <div className="drop-area">
        <p>{say(MARKING.drop)}</p>
        <div className="buttons">
          <Picker label={MARKING.choose} onFiles={onFiles} />
          <Picker label={MARKING.chooseFolder} takes="folder" onFiles={onFiles} />
        </div>
      </div>
      <p>{say(MARKING.notKept)}</p>
      <p>{say(MARKING.fromMoodle)}</p>
      <p className="hint">{say(MARKING.limits, STATED_LIMITS)}</p>
    </section>
  );
}
