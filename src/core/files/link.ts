import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { Refusal, refuse } from "../fault";
import { hashText } from "../random";
import { checkSize } from "./decode";
import { readJson } from "./json";

const VERSION = "1";
/**
 * A link is unpacked this many bytes at a time, so that one that expands to gigabytes is stopped near the size limit.
 */
const CHUNK = 512;

/** `version.checksum.data`: JSON, deflated, in URL-safe base 64. */
export function packLink(data: unknown): string {
  const bytes = strToU8(JSON.stringify(data));
  checkSize(bytes.length);
  const body = btoa(strFromU8(deflateSync(bytes, { level: 9 }), true))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replace(/=+$/, "");
  return `${VERSION}.${hashText(body).toString(36)}.${body}`;
}

function inflated(body: string): string {
  const packed = strToU8(atob(body.replaceAll("-", "+").replaceAll("_", "/")), true);
  const decoder = new TextDecoder();
  let [text, size] = ["", 0];
  const stream = new Inflate((chunk, isLast) => {
    checkSize((size += chunk.length));
    text += decoder.decode(chunk, { stream: !isLast });
  });
  for (let start = 0; start < packed.length; start += CHUNK)
    stream.push(packed.subarray(start, start + CHUNK), start + CHUNK >= packed.length);
  return text;
}

export function unpackLink(packed: string): unknown {
  // Mail programs add a full stop or a bracket to the end of a link.
  const [version, checksum, body = ""] = packed.replace(/[^\w-]+$/, "").split(".");
  if (/^\d+$/.test(version) && version !== VERSION && body) refuse("linkNewer");
  if (hashText(body).toString(36) !== checksum) refuse("linkCut");
  try {
    return readJson(inflated(body));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    refuse("linkCut");
  }
}
