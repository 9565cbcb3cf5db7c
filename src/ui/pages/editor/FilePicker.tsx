import type { ReactNode } from "react";
import type { Message } from "../../../text/message";
import { Say } from "../../shared/elements/Say";
import { openFiles } from "./open";
import type { EditorTable } from "./table";

interface FilePickerProps {
  label: Message;
  /** The table that the files are meant for. */
  table?: EditorTable;
  className?: string;
}

/** It names no file types, because iOS greys out those that it does not know, such as .gkf. */
export function FilePicker({
  label,
  table,
  className = table ? "button quiet" : "button",
}: FilePickerProps): ReactNode {
  return (
    <label className={className}>
      <Say it={label} />
      <input
        type="file"
        multiple
        className="spoken"
        onChange={({ target }) => {
          void openFiles([...(target.files ?? [])], table);
          // Choosing the same file again should open it again.
          target.value = "";
        }}
      />
    </label>
  );
}
