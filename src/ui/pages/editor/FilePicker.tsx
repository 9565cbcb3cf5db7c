import type { ReactNode } from "react";
import type { Message } from "../../../text/message";
import { FileButton } from "../../shared/elements/FileButton";
import { openFiles } from "./open";
import type { EditorTable } from "./table";

interface FilePickerProps {
  label: Message;
  /** The table that the files are meant for. */
  table?: EditorTable;
  className?: string;
}

/** Opens the chosen files in the editor. */
export function FilePicker({
  label,
  table,
  className = table ? "button quiet" : "button",
}: FilePickerProps): ReactNode {
  return (
    <FileButton label={label} takes="several" className={className} onFiles={(files) => openFiles(files, table)} />
  );
}
