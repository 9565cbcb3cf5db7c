import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { zipSync } from "fflate";
import { runnerImport } from "vite";
import { rounded } from "./figures.js";

const SIZES = [50, 200];
const EXERCISES = ["levelling-loop", "point-from-three-distances", "tank-volume"];

/** Of ten exercises, five are right, three have a known mistake, and two have one that the search cannot explain. */
const CHANGES = [
  ...Array(5).fill(undefined),
  (value) => -value,
  (value) => -value,
  (value) => value * 10,
  (value) => value * 1.137,
  (value) => value * 0.713,
];
/** One student in this many has copied all the answers of the one before. */
const COPIED_EVERY = 25;

/** Writes the assignment, and for each size of class an archive as Moodle makes it. */
async function writeClasses(scratch) {
  const helpers = fileURLToPath(new URL("../../src/testing/hand-ins.ts", import.meta.url));
  const { assignmentOf, bankProblem, bytesOf, handInOf, workedTexts } = (await runnerImport(helpers)).module;
  const assignment = assignmentOf(EXERCISES.map(bankProblem));
  const formulas = assignment.exercises.map(({ problem: { equations = [] } }) =>
    Object.fromEntries(equations.map((equation, row) => [`equation-${row + 1}`, equation])),
  );
  const files = Array.from({ length: Math.max(...SIZES) }, (_, student) => {
    const numbersOf = String(26240000 + student - Number(student % COPIED_EVERY === COPIED_EVERY - 1));
    const texts = EXERCISES.map((_, index) =>
      workedTexts(assignment, index, numbersOf, CHANGES[(student + 3 * index) % 10], (student % 7) / 7),
    );
    const handIn = handInOf(assignment, `Student ${student}`, String(26240000 + student), texts, formulas);
    return [`Student ${student}_${900 + student}_assignsubmission_file/hand-in.json`, bytesOf(handIn)];
  });
  writeFileSync(join(scratch, "assignment.json"), bytesOf(assignment));
  for (const size of SIZES)
    writeFileSync(join(scratch, `${size}.zip`), zipSync(Object.fromEntries(files.slice(0, size))));
}

/** From choosing the archive to the table of marks. */
async function markingSeconds(open, scratch, size) {
  const page = await open("assignments");
  await page.getByLabel("Open an assignment’s file").setInputFiles(join(scratch, "assignment.json"));
  await page.getByRole("link", { name: "Mark", exact: true }).click();
  const picker = page.getByLabel("Choose files");
  await picker.waitFor({ state: "attached" });
  const start = performance.now();
  await picker.setInputFiles(join(scratch, `${size}.zip`));
  await page
    .locator(".marks tbody tr")
    .nth(size - 1)
    .waitFor({ timeout: 200_000 });
  const seconds = (performance.now() - start) / 1000;
  await page.close();
  return seconds;
}

export default async function marking({ open, scratch }) {
  await writeClasses(scratch);
  const rows = {};
  for (const size of SIZES) {
    const seconds = await markingSeconds(open, scratch, size);
    rows[`${size} hand-ins`] = { "marked, s": rounded(seconds), "ms for each": Math.round((1000 * seconds) / size) };
  }
  console.table(rows);
}
