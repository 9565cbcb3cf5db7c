import type { ReactNode } from "react";
import type { Message } from "../../../text/message";
import { Say } from "./Say";

interface FileButtonProps {
  label: Message;
  takes?: "one" | "several" | "folder";
  /** The file types to offer. Leave it out for our own files, because iOS greys out types that it does not know, such as .gkf. */
  accept?: string;
  className?: string;
  /** It is given at least one file. */
  onFiles(files: File[]): unknown;
}

/** A button that asks for files. */
export function FileButton({
  label,
  takes = "one",
  accept,
  className = "button",
  onFiles,
}: FileButtonProps): ReactNode {
  return (
    <label className={className}>
      <Say it={label} />
      <input
        type="file"
        accept={accept}
        multiple={takes === "several"}
        className="spoken"
        {...(takes === "folder" && { webkitdirectory: "" })}
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files]);
          // Choosing the same file again should open it again.
          target.value = "";
        }}
      />
    </label>
  );
}
