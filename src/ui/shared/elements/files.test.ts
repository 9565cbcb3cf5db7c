import { expect, test } from "vitest";
import { fileName } from "./files";

test.each([
  ["Višinska mreža 2", "višinska-mreža-2.json"],
  ["../a\\b.exe", "a-b-exe.json"],
  ["<?>", "izravnava.json"],
])("the title %s is saved as %s", (title, name) => expect(fileName(title, "json")).toBe(name));
