import { afterEach, expect, test, vi } from "vitest";
import { plainText } from "../text/message";
import { useNotices } from "./notices";
import { isAllSaved } from "./storage";
import { readWork, setInputs } from "./work";
import { workKey } from "./work-key";

const SOUND = { inputs: { a: "8" }, tuning: {}, answers: {} };

/** Puts a browser's storage in place, with one record of work. Records are remembered, so each test has its own key. */
function storageWith(key, raw, isFull = () => false) {
  const records = { [`izravnava/${key}`]: raw };
  vi.stubGlobal("localStorage", {
    getItem: (name) => records[name] ?? null,
    removeItem: (name) => delete records[name],
    setItem: (name, text) => {
      if (isFull(name)) throw new DOMException("", "QuotaExceededError");
      records[name] = text;
    },
  });
  return records;
}

afterEach(() => {
  vi.unstubAllGlobals();
  useNotices.setState({ notices: [] });
});

test("a variant's work has the key that the first release gave it", () =>
  expect(workKey("parallelogram", "Žan 7/b")).toBe("work/parallelogram/%C5%BDan%207%2Fb"));

test.each([
  ["{broken", "damaged"],
  ['{"version":1,"data":{"inputs":5}}', "damaged"],
  [JSON.stringify({ version: 2, data: SOUND }), "newer release"],
])("%s is set aside unchanged, with a message", async (raw, message) => {
  const key = workKey("set-aside", raw);
  const records = storageWith(key, raw);
  expect(readWork(key).inputs).toEqual({});
  setInputs(key, { a: "9" });
  expect(Object.values(records)).toContain(raw);
  await Promise.resolve();
  expect(plainText(useNotices.getState().notices[0].phrases[0], "en")).toContain(message);
});

test("a record that cannot be set aside is never overwritten, and the new work counts as unsaved", () => {
  const key = workKey("protected", "");
  const records = storageWith(key, "{broken", (name) => name.includes("set-aside"));
  expect(isAllSaved()).toBe(true);
  setInputs(key, { a: "9" });
  expect([Object.values(records), readWork(key).inputs, isAllSaved()]).toEqual([["{broken"], { a: "9" }, false]);
});

test("a change is made to what another tab has written since", () => {
  const key = workKey("two-tabs", "");
  const records = storageWith(key, null);
  readWork(key);
  records[`izravnava/${key}`] = JSON.stringify({ version: 1, data: SOUND });
  setInputs(key, { b: "6" });
  expect(JSON.parse(records[`izravnava/${key}`]).data.inputs).toEqual({ a: "8", b: "6" });
});
