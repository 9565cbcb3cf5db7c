import { expect, test } from "vitest";
import { handedFilesIn } from "../core/marks/handed-files";
import { hashText } from "../core/random";
import { assignmentOf, bytesOf, handInOf } from "../testing/hand-ins";
import { RECTANGLE } from "../testing/plain-exercises";
import { joinedChoices, MARKING_CHOICES } from "./marking-choices";

const STORED = { a: { points: { "0/1": 1.5 }, comment: "Close.", counts: true } };

test("the stored form and a hand-in's key stay as they are, or saved marks would be lost", () => {
  const assignment = assignmentOf([RECTANGLE]);
  const bytes = bytesOf(handInOf(assignment, "Ana", "a 101", [{ "y:0,0": "5" }]));
  const [{ key }] = handedFilesIn(assignment, "Ana_71_assignsubmission_file/a.json", bytes);
  expect(key).toBe(`A101/71/${hashText('["Ana",[{"answers":{"y:0,0":{"text":"5"}},"formulas":{}}]]').toString(36)}`);
  expect([STORED, { a: { points: { "0/1": "1" } } }].map(MARKING_CHOICES.isSound)).toEqual([true, false]);
});

test("a backup adds its marks and comments, overwrites none, and adds nothing the second time", () => {
  const incoming = { a: { points: { "0/1": 2, "1/0": 1 }, comment: "Late." }, b: { counts: false } };
  const joined = joinedChoices(STORED, incoming);
  expect(joined).toEqual({
    a: { points: { "0/1": 1.5, "1/0": 1 }, comment: "Close.\nLate.", counts: true },
    b: { counts: false },
  });
  expect(joinedChoices(joined, incoming)).toEqual(joined);
});
