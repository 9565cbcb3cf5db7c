import type { Network } from "../../../core/problem/network";
import { notify } from "../../../state/notices";
import { changeSettings, readSettings } from "../../../state/settings";
import { type Phrase, phrase } from "../../../text/message";
import { AFTER_READING } from "../../../text/table-preview";

/** Says what was read. The unit of angles is the reader's setting for every page, so a book in gon only offers a change. */
export function tellRead(phrases: Phrase[], network: Network | undefined): void {
  if (network?.angles !== "gon" || readSettings().angles === "gon") return notify({ key: "file", phrases });
  notify({
    key: "file",
    phrases: [...phrases, phrase(AFTER_READING.inGon)],
    action: { label: AFTER_READING.showGon, run: () => changeSettings({ angles: "gon" }) },
  });
}
