import { LARGEST_BACKUP, mergeBackup } from "../../../state/backup";
import { notify } from "../../../state/notices";
import { type Phrase, phrase } from "../../../text/message";
import { BACKUP } from "../../../text/my-work";

async function mergeFile(file: File): Promise<Phrase[]> {
  const counts = mergeBackup(file.size > LARGEST_BACKUP ? "" : await file.text().catch(() => ""));
  if (typeof counts === "string") return [phrase(BACKUP[counts], { name: file.name })];
  const { added, copied, unread } = counts;
  return [
    ...(added + copied > 0 ? [phrase(BACKUP.added)] : unread === 0 ? [phrase(BACKUP.nothingNew)] : []),
    ...(copied > 0 ? [phrase(BACKUP.copied, { count: copied })] : []),
    ...(unread > 0 ? [phrase(BACKUP.unread, { count: unread })] : []),
  ];
}

export async function mergeFiles(files: File[]): Promise<void> {
  const phrases: Phrase[] = [];
  for (const file of files) phrases.push(...(await mergeFile(file)));
  if (phrases.length > 0) notify({ key: "file", phrases });
}
