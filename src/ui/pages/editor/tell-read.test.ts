import { expect, test, vi } from "vitest";
import { useNotices } from "../../../state/notices";
import { tellRead } from "./tell-read";

const settings = vi.hoisted(() => ({}));
vi.mock("../../../state/settings", () => ({
  readSettings: () => settings,
  changeSettings: (change) => Object.assign(settings, change),
}));

async function offerFor(angles) {
  tellRead([], { points: [], observations: [], angles });
  await Promise.resolve();
  return useNotices.getState().notices[0].action;
}

test("a book in gon offers the setting until it is taken", async () => {
  expect(await offerFor(undefined)).toBeUndefined();
  const offer = await offerFor("gon");
  expect(settings).toEqual({});
  offer.run();
  expect(settings).toEqual({ angles: "gon" });
  expect(await offerFor("gon")).toBeUndefined();
});
