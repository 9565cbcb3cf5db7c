/**
 * Reads a ZIP archive (PKWARE's APPNOTE). fflate unpacks the data. The directory is read here, because fflate's own reader
 * gives up on the whole archive at its first bad file, checks no checksum, and trusts the sizes that the archive states.
 */
import { Inflate } from "fflate";

export const ARCHIVE_LIMITS = {
  /** Students' scans make an archive large, but they are never unpacked. */
  bytes: 500 * 1024 * 1024,
  files: 5000,
  unpackedBytes: 100 * 1024 * 1024,
} as const;

/** Why a whole archive is not read, or only a part of it. */
export type ArchiveTrouble = "archiveDamaged" | "archiveTooLarge" | "archiveTooManyFiles" | "archiveUnpacksTooLarge";

/** Why one file of an archive is not read. A file that is `unwanted` begins like some other kind of file. */
export type PackedTrouble = "packedDamaged" | "encrypted" | "packedOtherwise" | "tooLarge" | "unwanted";

export type ArchivedFile = { path: string } & ({ bytes: Uint8Array } | { trouble: PackedTrouble });

export interface WantedFiles {
  mostBytes: number;
  /** Given the first bytes of a file, says whether to unpack the rest. */
  beginsWell(start: Uint8Array): boolean;
}

interface DirectoryEntry {
  path: string;
  isEncrypted: boolean;
  compression: number;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

const SIGNATURES = { file: 0x04034b50, entry: 0x02014b50, end: 0x06054b50, end64: 0x06064b50, locator64: 0x07064b50 };
const [STORED, DEFLATED] = [0, 8];
/** A 32-bit field with this value has its real value in the ZIP64 extra field. */
const IN_ZIP64 = 0xffffffff;
const END_LENGTH = 22;
const LONGEST_COMMENT = 0xffff;
/** Packed bytes are unpacked this many at a time, which gives at most about 1 MB. */
const CHUNK = 1024;

export function isArchive(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

function crc32(bytes: Uint8Array): number {
  let value = ~0;
  for (const byte of bytes) value = CRC_TABLE[(value ^ byte) & 0xff] ^ (value >>> 8);
  return ~value >>> 0;
}

/** A name that is not UTF-8 comes from an old Windows, whose code page the archive does not state. */
function pathOf(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes).replaceAll("\\", "/").normalize("NFC");
}

/** Where the directory starts, and how many entries it has. */
function findDirectory(view: DataView): { start: number; count: number } {
  let end = view.byteLength - END_LENGTH;
  const earliest = end - LONGEST_COMMENT;
  while (view.getUint32(end, true) !== SIGNATURES.end) if (--end < earliest) throw new RangeError("No directory");
  if (end < 20 || view.getUint32(end - 20, true) !== SIGNATURES.locator64)
    return { start: view.getUint32(end + 16, true), count: view.getUint16(end + 10, true) };
  const end64 = Number(view.getBigUint64(end - 12, true));
  if (view.getUint32(end64, true) !== SIGNATURES.end64) throw new RangeError("No ZIP64 directory");
  return { start: Number(view.getBigUint64(end64 + 48, true)), count: Number(view.getBigUint64(end64 + 32, true)) };
}

/** `values` are an entry's size, packed size and offset; those that did not fit 32 bits follow in that order. */
function widened(view: DataView, values: number[], extraStart: number, extraEnd: number): number[] {
  for (let field = extraStart; field + 4 <= extraEnd; field += 4 + view.getUint16(field + 2, true)) {
    if (view.getUint16(field, true) !== 1) continue;
    let next = 0;
    return values.map((value) =>
      value === IN_ZIP64 ? Number(view.getBigUint64(field + 4 + 8 * next++, true)) : value,
    );
  }
  return values;
}

function readDirectory(bytes: Uint8Array, view: DataView, start: number, count: number): DirectoryEntry[] {
  let at = start;
  return Array.from({ length: count }, () => {
    const entry = at;
    const [short, long] = [
      (offset: number): number => view.getUint16(entry + offset, true),
      (offset: number): number => view.getUint32(entry + offset, true),
    ];
    if (long(0) !== SIGNATURES.entry) throw new RangeError("No directory entry");
    const nameEnd = entry + 46 + short(28);
    const [size, packedSize, offset] = widened(view, [long(24), long(20), long(42)], nameEnd, nameEnd + short(30));
    at = nameEnd + short(30) + short(32);
    const path = pathOf(bytes.subarray(entry + 46, nameEnd));
    return {
      path,
      isEncrypted: (short(8) & 1) === 1,
      compression: short(10),
      checksum: long(16),
      size,
      packedSize,
      offset,
    };
  });
}

/** Counts the work of unpacking. Entries may share their packed bytes, so those count too. */
interface Budget {
  spent: number;
}

function inflated(packed: Uint8Array, size: number, wanted: WantedFiles, budget: Budget): Uint8Array | PackedTrouble {
  const pieces: Uint8Array[] = [];
  let length = 0;
  const stream = new Inflate((piece) => {
    if (piece.length > 0) pieces.push(piece);
    length += piece.length;
    budget.spent += piece.length;
  });
  for (let start = 0; start < packed.length; start += CHUNK) {
    stream.push(packed.subarray(start, start + CHUNK), start + CHUNK >= packed.length);
    budget.spent += Math.min(CHUNK, packed.length - start);
    if (pieces.length > 0 && !wanted.beginsWell(pieces[0])) return "unwanted";
    if (length > size || budget.spent > ARCHIVE_LIMITS.unpackedBytes) return "packedDamaged";
  }
  const whole = new Uint8Array(length);
  let filled = 0;
  for (const piece of pieces) {
    whole.set(piece, filled);
    filled += piece.length;
  }
  return whole;
}

function unpack(
  view: DataView,
  entry: DirectoryEntry,
  wanted: WantedFiles,
  budget: Budget,
): Uint8Array | PackedTrouble {
  const { offset, compression, size, packedSize } = entry;
  if (entry.isEncrypted) return "encrypted";
  if (compression !== STORED && compression !== DEFLATED) return "packedOtherwise";
  if (size > wanted.mostBytes) return "tooLarge";
  try {
    if (view.getUint32(offset, true) !== SIGNATURES.file) return "packedDamaged";
    const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
    if (start + packedSize > view.byteLength) return "packedDamaged";
    const packed = new Uint8Array(view.buffer, view.byteOffset + start, packedSize);
    if (compression === STORED && !wanted.beginsWell(packed)) return "unwanted";
    const bytes = compression === STORED ? packed : inflated(packed, size, wanted, budget);
    if (typeof bytes === "string") return bytes;
    if (bytes.length !== size) return "packedDamaged";
    if (compression === STORED) budget.spent += size;
    return crc32(bytes) === entry.checksum ? bytes : "packedDamaged";
  } catch {
    // fflate throws on data that it cannot unpack, and the view on an offset beyond the archive.
    return "packedDamaged";
  }
}

/** A folder, or a file that macOS or Windows adds by itself. */
export function isSystemFile(path: string): boolean {
  return /\/$|(^|\/)(__MACOSX\/|\.DS_Store$|\._|Thumbs\.db$|desktop\.ini$)/.test(path);
}

/** Every file of the archive, with its bytes or the reason why not. Past a limit, the whole archive is refused. */
export function filesInArchive(bytes: Uint8Array, wanted: WantedFiles): ArchivedFile[] | ArchiveTrouble {
  if (bytes.length > ARCHIVE_LIMITS.bytes) return "archiveTooLarge";
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let entries: DirectoryEntry[];
  try {
    const { start, count } = findDirectory(view);
    if (count > ARCHIVE_LIMITS.files) return "archiveTooManyFiles";
    entries = readDirectory(bytes, view, start, count);
  } catch (error) {
    if (error instanceof RangeError) return "archiveDamaged";
    throw error;
  }
  const budget = { spent: 0 };
  const files: ArchivedFile[] = [];
  for (const entry of entries.filter(({ path }) => !isSystemFile(path))) {
    const read = unpack(view, entry, wanted, budget);
    if (budget.spent > ARCHIVE_LIMITS.unpackedBytes) return "archiveUnpacksTooLarge";
    files.push(typeof read === "string" ? { path: entry.path, trouble: read } : { path: entry.path, bytes: read });
  }
  return files;
}
