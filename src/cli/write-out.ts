import { writeSync } from "node:fs";

const STANDARD_OUTPUT = 1;

/** How many of the bytes the system takes at once. Whatever keeps it from taking any, the stream meets again. */
function writeAtOnce(bytes: Uint8Array): number {
  try {
    return writeSync(STANDARD_OUTPUT, bytes);
  } catch {
    return 0;
  }
}

/** Writes to standard output. Node's stream for it is slow to set up, so it takes over only when the reader lags. */
export function writeOut(pieces: Iterable<string>): void {
  // The Windows console shows raw UTF-8 in its own code page.
  let isDirect = process.platform !== "win32";
  let stream: NodeJS.WriteStream | undefined;
  for (const piece of pieces) {
    const bytes = Buffer.from(piece);
    const written: number = isDirect ? writeAtOnce(bytes) : 0;
    if (written === bytes.length) continue;
    isDirect = false;
    // A reader that has seen enough, such as `head`, closes the pipe.
    stream ??= process.stdout.on("error", () => process.exit());
    stream.write(bytes.subarray(written));
  }
}
