import { closeSync, openSync, readSync } from "node:fs";
import { refuse } from "../core/fault";
import { LIMITS } from "../core/limits";

/** Reads one byte past the limit at most, so that a huge file or an endless pipe is refused at once. */
export function readBytes(file: string, limit: number = LIMITS.bytes): Uint8Array {
  const bytes = new Uint8Array(limit + 1);
  let length = 0;
  try {
    const descriptor = openSync(file, "r");
    for (let read = 1; read > 0 && length < bytes.length; length += read)
      read = readSync(descriptor, bytes, length, bytes.length - length, null);
    closeSync(descriptor);
  } catch (error) {
    refuse("cannotRead", { reason: (error as Error).message.split(",")[0] });
  }
  return bytes.subarray(0, length);
}
