import { describe, expect, test } from "vitest";
import { replay } from "../testing/exercises";
import { fixture } from "../testing/helpers";
import { thinned } from "../testing/sweep";

/** Students' mistakes and sound ways of working. See the README of the fixtures. */
const CASES = fixture("marking-cases.json");
const ofKind = (...kinds) => thinned(CASES.filter(({ kind }) => kinds.includes(kind)));

describe("a mistake", () => {
  test.each(ofKind("mistake"))("$id: $description", ({ route, entries, first, causes }) => {
    const { kind, codes } = replay(route, entries)[first];
    expect(kind).toBe("wrong");
    expect(causes).toContain(codes[0]);
  });
});

describe("a final answer alone", () => {
  test.each(ofKind("late"))("$id: $description", ({ route, entries, first, causes }) => {
    const { kind, codes, said } = replay(route, entries)[first];
    expect(kind).toBe("wrong");
    // Without enough digits for a cause, it says where to look.
    if (causes.length === 0) expect(said).toMatch(/fill in the entries from which this one is computed/);
    else expect(codes.filter((code) => causes.includes(code))).not.toEqual([]);
  });
});

describe("sound work", () => {
  test.each(ofKind("legit"))("$id: $description", ({ route, entries }) => {
    const refused = replay(route, entries).filter(({ kind }) => kind === "wrong" || kind === "unreadable");
    expect(refused.map(({ said }) => said)).toEqual([]);
  });
});
