import fc from "fast-check";
import { strFromU8, strToU8, Zip, ZipDeflate, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { runs } from "../../testing/sweep";
import { filesInArchive } from "./archive";

const ANY = { mostBytes: 2 * 1024 * 1024, beginsWell: () => true };
const TEXTS = {
  "Žiga Čeh_7_assignsubmission_file/a.json": "first ".repeat(400),
  "b.json": "second",
  "c.json": "third ".repeat(50),
};
const zipOf = (texts, level = 6) =>
  zipSync(Object.fromEntries(Object.entries(texts).map(([path, text]) => [path, strToU8(text)])), { level });
const textsIn = (bytes, wanted = ANY) =>
  Object.fromEntries(
    filesInArchive(bytes, wanted).map(({ path, bytes, trouble }) => [path, trouble ?? strFromU8(bytes)]),
  );
const directoryEntries = (bytes) =>
  [...bytes.keys()].filter((at) => strFromU8(bytes.subarray(at, at + 4), true) === "PK\x01\x02");

describe("an archive", () => {
  test.each([0, 6])("is read at compression level %i", (level) => expect(textsIn(zipOf(TEXTS, level))).toEqual(TEXTS));

  test("is read when it was streamed, with the sizes after the data, as Moodle writes it", () => {
    const pieces = [];
    const zip = new Zip((_, piece) => pieces.push(piece));
    for (const [path, text] of Object.entries(TEXTS)) {
      const file = new ZipDeflate(path);
      zip.add(file);
      file.push(strToU8(text), true);
    }
    zip.end();
    expect(textsIn(Buffer.concat(pieces))).toEqual(TEXTS);
  });

  test("is read in the ZIP64 form", () => {
    // Written by Python's zipfile, with its limits for ZIP64 set to 0.
    expect(
      textsIn(
        Buffer.from(
          "UEsDBC0AAAAIAEekmF3xhmx6//////////8GABQAYS5qc29uAQAQAAMAAAAAAAAABQAAAAAAAADLz0sFAFBLAwQtAAAACABHpJhdZorKEf//////////BgAUAGIuanNvbgEAEAADAAAAAAAAAAUAAAAAAAAAKynPBwBQSwECLQMtAAAACABHpJhd8YZsev//////////BgAUAAAAAAAAAAAAgAEAAAAAYS5qc29uAQAQAAMAAAAAAAAABQAAAAAAAABQSwECLQMtAAAACABHpJhdZorKEf//////////BgAcAAAAAAAAAAAAgAH/////Yi5qc29uAQAYAAMAAAAAAAAABQAAAAAAAAA9AAAAAAAAAFBLBgYsAAAAAAAAAC0ALQAAAAAAAAAAAAIAAAAAAAAAAgAAAAAAAACYAAAAAAAAAHoAAAAAAAAAUEsGBwAAAAASAQAAAAAAAAEAAABQSwUGAAAAAAIAAgCYAAAAegAAAAAA",
          "base64",
        ),
      ),
    ).toEqual({ "a.json": "one", "b.json": "two" });
  });

  test("leaves out folders and the files that macOS adds", () => {
    expect(textsIn(zipOf({ "a/": "", "__MACOSX/a/._b.json": "x", "a/.DS_Store": "x", "a/b.json": "b" }))).toEqual({
      "a/b.json": "b",
    });
  });

  test("keeps its other files when one is damaged, encrypted or compressed in another way", () => {
    const changed = (offset, value) => {
      const bytes = zipOf(TEXTS);
      bytes[directoryEntries(bytes)[1] + offset] ^= value;
      return textsIn(bytes);
    };
    expect(changed(16, 1)).toEqual({ ...TEXTS, "b.json": "packedDamaged" });
    expect(changed(8, 1)).toEqual({ ...TEXTS, "b.json": "encrypted" });
    expect(changed(10, 4)).toEqual({ ...TEXTS, "b.json": "packedOtherwise" });
  });

  test("does not unpack a file that is too large, or that says it is smaller than it is", () => {
    const bytes = zipOf({ "a.json": " ".repeat(3_000_000), "b.json": "b" });
    expect(textsIn(bytes)).toEqual({ "a.json": "tooLarge", "b.json": "b" });
    new DataView(bytes.buffer).setUint32(directoryEntries(bytes)[0] + 24, 100, true);
    expect(textsIn(bytes)).toEqual({ "a.json": "packedDamaged", "b.json": "b" });
  });

  test("is refused beyond 5,000 files or 100 MB unpacked", () => {
    const many = Object.fromEntries(Array.from({ length: 5001 }, (_, index) => [index, ""]));
    expect(filesInArchive(zipOf(many, 0), ANY)).toBe("archiveTooManyFiles");
    // 53 entries of the directory share one packed file of 2,000,000 bytes.
    const one = Buffer.from(zipOf({ a: " ".repeat(2_000_000) }));
    const [start] = directoryEntries(one);
    const end = Buffer.from(one.subarray(-22));
    end.writeUInt16LE(53, 10);
    const shared = Buffer.concat([one.subarray(0, start), ...Array(53).fill(one.subarray(start, -22)), end]);
    expect(filesInArchive(shared, ANY)).toBe("archiveUnpacksTooLarge");
  });

  test("never throws and never gives other contents, however it is changed or cut", () => {
    const originals = [zipOf(TEXTS), zipOf(TEXTS, 0)];
    const changes = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 255, 1, 128, 77)), { maxLength: 6 });
    const property = fc.property(fc.nat(1), changes, fc.option(fc.nat(), { freq: 2 }), (which, edits, cut) => {
      const bytes = originals[which].slice();
      for (const [at, value] of edits) bytes[at % bytes.length] = value;
      const files = filesInArchive(cut === null ? bytes : bytes.subarray(0, cut % bytes.length), ANY);
      if (typeof files === "string") return void expect(files).toMatch(/^archive/);
      for (const file of files) if (file.bytes?.length) expect(Object.values(TEXTS)).toContain(strFromU8(file.bytes));
    });
    fc.assert(property, { seed: 29, numRuns: runs(20000, 2000) });
  });
});
