import type { ReactNode } from "react";
import type { Message } from "../../../text/message";
import { Say } from "./Say";

/** A button that asks for one file. */
export function FileButton({ label, onFile }: { label: Message; onFile(file: File): unknown }): ReactNode {
  return (
    <label className="button">
      <Say it={label} />
      <input
        type="file"
        className="spoken"
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0]);
          // Choosing the same file again should open it again.
          target.value = "";
        }}
      />
    </label>
  );
}
