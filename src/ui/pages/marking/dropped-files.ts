import { useEffect } from "react";
import { isSystemFile } from "../../../core/marks/archive";
import type { DroppedFile } from "../../../state/marking-worker";

async function filesUnder(entry: FileSystemEntry): Promise<DroppedFile[]> {
  const path = entry.fullPath.slice(1);
  if (entry.isFile) {
    // A file that cannot be opened goes on as an empty one, so that it is listed.
    const file = await new Promise<File>((resolve) =>
      (entry as FileSystemFileEntry).file(resolve, () => resolve(new File([], entry.name))),
    );
    return [{ path, file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: DroppedFile[] = [];
  // A folder gives its entries about a hundred at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return found;
    found.push(...(await Promise.all(entries.map(filesUnder))).flat());
  }
}

export function chosenFiles(files: Iterable<File>): DroppedFile[] {
  return [...files]
    .map((file) => ({ path: file.webkitRelativePath || file.name, file }))
    .filter(({ path }) => !isSystemFile(path));
}

/** Safari unpacks an archive as it downloads it, so Moodle's may arrive as a folder. Its paths say who handed in what. */
async function filesIn({ items, files }: DataTransfer): Promise<DroppedFile[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return chosenFiles(files);
  return (await Promise.all(entries.map(filesUnder))).flat().filter(({ path }) => !isSystemFile(path));
}

/** While the marking is shown, it takes whatever is dropped on the page, before the app can open that as a problem. */
export function useDroppedHandIns(onFiles: (files: DroppedFile[]) => void): void {
  useEffect(() => {
    const onDrop = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      void filesIn(event.dataTransfer).then(onFiles);
    };
    addEventListener("drop", onDrop, true);
    return () => removeEventListener("drop", onDrop, true);
  }, [onFiles]);
}
