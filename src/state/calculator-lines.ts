import { linesOf } from "../sheet/task";
import { updateWork } from "./work";

/** Changes the calculator's lines for one method and level. `change` gets the newest ones, which another tab may have written. */
export function changeLines(key: string, scope: string, change: (lines: string[]) => string[]): void {
  updateWork(key, ({ calculator }) => {
    const all = { ...calculator, [scope]: change(linesOf(calculator?.[scope])).join("\n") };
    const kept = Object.entries(all).filter(([, text]) => text !== "");
    return { calculator: kept.length > 0 ? Object.fromEntries(kept) : undefined };
  });
}

/** Replaces the line that stood at `index`. If another tab has changed or removed it, the new lines go to the end. */
export function withLineReplaced(lines: string[], index: number, before: string, after: string[]): string[] {
  const found = lines[index] === before ? index : lines.indexOf(before);
  return found < 0 ? [...lines, ...after] : lines.toSpliced(found, 1, ...after);
}
