import { refuse } from "../fault";
import { LIMITS } from "../limits";

export function checkSize(bytes: number, limit: number = LIMITS.bytes): void {
  if (bytes > limit) refuse("limitSize", { limit: limit / 1024 / 1024 });
}

function tryDecoding(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function wideEncoding(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? "utf-16be" : undefined;
}

/**
 * Refuses a file that is mostly valid UTF-8 but has invalid bytes. Reading it as a code page would garble all its
 * non-ASCII letters.
 */
function checkUnmixed(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  const [sound, stray] = [/[\u00a0-\u03ff\u2000-\u22ff]/g, /\ufffd/g].map(
    (pattern) => text.match(pattern)?.length ?? 0,
  );
  if (stray > 0 && sound >= stray)
    refuse("mixedEncoding", {}, { line: text.slice(0, text.indexOf("\ufffd")).split("\n").length });
}

/** A file's text: UTF-16 or UTF-8 where the bytes say so, else what XML declares, else Windows-1250 as Slovenian Excel writes. */
export function decodeText(bytes: Uint8Array): string {
  checkSize(bytes.length);
  const wide = wideEncoding(bytes);
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/
    .exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1]
    ?.replace(/^cp-/i, "windows-");
  if (!wide && (!declared || /^utf/i.test(declared))) checkUnmixed(bytes);
  const text = wide
    ? tryDecoding(bytes, wide)
    : (tryDecoding(bytes, "utf-8") ??
      (declared && !/^utf/i.test(declared) ? tryDecoding(bytes, declared) : undefined) ??
      tryDecoding(bytes, "windows-1250"));
  if (text === undefined || text.includes("\0")) refuse("badEncoding");
  // Old DOS editors end a file with Ctrl-Z.
  return text.replace(/^\uFEFF+/, "").replaceAll("\u001a", "");
}
