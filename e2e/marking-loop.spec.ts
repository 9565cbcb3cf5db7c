// An assignment from setting it to Moodle's worksheet. The class's work is plain arithmetic on the numbers that the
// page shows, and every mark below is worked out from the rules in docs/marking.md.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { strToU8, zipSync } from "fflate";
import Papa from "papaparse";
import { LOOP, loopAnswers, RECTANGLE, rectangleAnswers } from "../src/testing/plain-exercises";
import { button, downloaded, expect, inNewProfile, link, open, openFile, test, WCAG } from "./helpers";

const asFile = (name, content) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
const rowsOf = (csv) => Papa.parse(csv.replace("\uFEFF", ""), { skipEmptyLines: true }).data;

/** Sets the two exercises, where what follows from a mistake earns 75%. Returns the assignment's file and its link. */
async function setAssignment(page) {
  for (const problem of [LOOP, RECTANGLE]) {
    await open(page, "editor");
    await openFile(page, "problem.json", JSON.stringify(problem));
    await expect(page.locator("h1")).toHaveText(problem.title);
  }
  const lastProblem = page.url();
  await open(page, "assignments");
  await button(page, "New assignment").click();
  await page.getByLabel("Title", { exact: true }).fill("Week 6");
  await button(page, "Add an exercise").click();
  await button(page, `Add ${LOOP.title}`).first().click();
  await page.goto(lastProblem.replace("#/editor", "#/editor/write"));
  await page.getByLabel("Assignment to add it to").selectOption({ label: "in “Week 6”" });
  await button(page, "Set it as homework").click();
  await expect(page.locator(".assigned h3")).toContainText([LOOP.title, RECTANGLE.title]);
  await page.getByRole("radio", { name: "none" }).check();
  await page.getByRole("radio", { name: /^75/ }).check();
  await link(page, "Give out").click();
  const saved = await downloaded(page, button(page, "Save the file"));
  // The id seeds the students' numbers. With a random one, a misclosure could be too small for its sign to matter.
  const file = JSON.stringify({ ...JSON.parse(saved.text), id: "week-6" });
  await link(page, "All assignments").click();
  await page.getByLabel("Open an assignment’s file").setInputFiles(asFile("week-6.json", file));
  await link(page, "Give out").click();
  return { file, address: await page.getByLabel("The link for your students").inputValue() };
}

/** `ways` has, for each exercise, a function from the numbers in its statement to the answers. */
async function handIn(page, name, number, ways) {
  await page.getByLabel("Name", { exact: false }).fill(name);
  await page.getByLabel("Student number").fill(number);
  await page.getByLabel("Student number").press("Enter");
  const typed = [];
  for (const [index, way] of ways.entries()) {
    await link(page, `Exercise ${index + 1}`).click();
    await expect(page.locator(".exercise-title")).toContainText([LOOP, RECTANGLE][index].title);
    const statement = await page.locator(".statement .is-prose").evaluate((prose) => {
      const copy = prose.cloneNode(true);
      copy.querySelectorAll(".katex-mathml").forEach((spoken) => spoken.remove());
      return copy.textContent;
    });
    typed.push(
      way(
        statement
          .replaceAll("−", "-")
          .match(/-?\d+\.\d+/g)
          .map(Number),
      ),
    );
    for (const [key, text] of Object.entries(typed[index])) {
      const [id, place] = key.split(":");
      await page.locator(`[data-quantity="${id}"] input[data-cell="${place}"]`).fill(text);
    }
  }
  await page.getByRole("navigation").getByRole("link", { name: "Hand in" }).click();
  const { text } = await downloaded(page, page.locator(".handing-in button.primary"));
  await page.locator(".facts button").click();
  return { text, typed };
}

async function classArchive(browser, address) {
  const page = await inNewProfile(browser, address);
  const ana = await handIn(page, "Ana", "101", [loopAnswers, rectangleAnswers]);
  const otherVariance = (h) => loopAnswers(h, { q: [0.25, 0.25, 1] });
  const wrongSign = (h) => loopAnswers(h, { f: h[0] + h[1] + h[2] });
  const handIns = {
    Ana: ana,
    Bor: await handIn(page, "Bor", "102", [otherVariance, rectangleAnswers]),
    Cene: await handIn(page, "Cene", "103", [wrongSign, rectangleAnswers]),
    Dana: await handIn(page, "Dana", "104", [() => ana.typed[0], () => ana.typed[1]]),
    Eva: await handIn(page, "=Eva", "105", []),
    Filip: { text: ana.text.slice(0, 300) },
  };
  await page.context().close();
  const files = Object.entries(handIns).map(([name, { text }], index) => [
    `${name}_7${index}_assignsubmission_file/week-6.json`,
    strToU8(text),
  ]);
  return zipSync({ ...Object.fromEntries(files), "Ana_70_assignsubmission_file/scan.pdf": strToU8("%PDF-1.4") });
}

const MARKS = [
  ["'=Eva", "105", "0", "0", "0", "0", "0", "0"],
  ["Ana", "101", "1", "2", "3", "1", "3", "10"],
  ["Bor", "102", "1", "2", "3", "1", "3", "10"],
  // f is half of 1b, and all of 1c follows from it: 3 × 0.75.
  ["Cene", "103", "1", "1", "2.25", "1", "3", "8.25"],
  // r and Q are everybody's. Ana's v follows from Ana's f, and her σ from her J: 1.5 × 0.75 each. The rest is wrong.
  ["Dana", "104", "1", "1", "1.13", "0", "1.13", "4.26"],
  ["Filip", "", "", "", "", "", "", ""],
  ["Ana", "", "", "", "", "", "", ""],
];

async function expectAccessible(page) {
  expect(
    (await new AxeBuilder({ page }).options({ runOnly: WCAG }).analyze()).violations.map(
      ({ id, nodes }) => `${id} ${nodes[0].html}`,
    ),
  ).toEqual([]);
}

test("an assignment is set, worked, handed in and marked", async ({ page, browser }) => {
  test.slow();
  const { file, address } = await setAssignment(page);
  const archive = await classArchive(browser, address);
  const addArchive = () => page.getByLabel("Choose files").setInputFiles(asFile("submissions.zip", archive));
  const marksFile = async () => (await downloaded(page, button(page, "Download the marks (CSV)"))).text;
  await link(page, "Print").click();
  await page.getByLabel("QR code", { exact: true }).check();
  await expect(page.getByText("No QR code is printed")).toBeVisible();
  await page.getByLabel("Address for the QR code").fill("https://example.org/");
  await expect(page.getByText("No QR code is printed")).toBeHidden();
  await page.getByLabel("Names or student numbers").fill("Ana 101\nGal 107");
  await link(page, "Mark").click();
  await expect(page.getByText("Keep the students’ files")).toBeVisible();
  await addArchive();

  await test.step("the marks and what is listed", async () => {
    await expect(page.getByText("5 hand-ins are marked.")).toBeVisible({ timeout: 30000 });
    await expect(page.locator(".marks tbody .row-total")).toHaveText(["0", "10", "10", "8.25", "4.26"]);
    await expect(page.locator(".attention > li")).toHaveText([
      /Filip.*damaged/,
      /=Eva.*no answers/,
      /Dana.*exercise 1 .* Ana \(101\).*exercise 2 .* Ana \(101\)/,
    ]);
    await expect(page.locator('.marks [data-part="2a"]')).toHaveText(["–", "1", "1", "1", "0"]);
    await expect(page.locator(".not-handed-in li")).toHaveText(["Gal 107"]);
    await expect(page.locator(".other-files")).toContainText("Ana: scan.pdf");
    await expectAccessible(page);
  });

  await test.step("the CSV file, which the command prints too", async () => {
    const csv = await marksFile();
    expect(
      rowsOf(csv)
        .slice(1)
        .map((cells) => cells.slice(0, 8)),
    ).toEqual(MARKS);
    const paths = Object.entries({ "week-6.json": file, "submissions.zip": archive }).map(([name, content]) => {
      writeFileSync(test.info().outputPath(name), content);
      return test.info().outputPath(name);
    });
    const run = spawnSync(process.execPath, ["dist-cli/izravnava.js", "mark", ...paths, "--lang", "en"], {
      encoding: "utf8",
    });
    expect([run.status, rowsOf(run.stdout)]).toEqual([0, rowsOf(csv)]);
    expect(run.stderr).toMatch(/Filip_75.*damaged/);
  });

  await test.step("what the class got wrong", async () => {
    await button(page, "Present without names").click();
    const slide = page.getByRole("dialog");
    await expect(slide).toContainText(
      /1 \/ 1.*Levelling loop.*1 of 3 students.*The sign of .* is wrong.*The right formula.*For example/,
    );
    await expect(slide).not.toContainText(/Cene|Dana/);
    await page.keyboard.press("Escape");
  });

  await test.step("a changed mark and a comment outlast a reload", async () => {
    await button(page.locator(".marks"), "Cene").click();
    const sheet = page.getByRole("dialog");
    await expect(sheet.locator("[data-total]")).toHaveText("Points: 8.25 of 10");
    await expect(sheet.locator('[data-quantity="f"] input')).toHaveAttribute("data-cause", /signOfF/);
    await expect(sheet.locator('[data-quantity="v"] input').first()).toHaveAttribute("data-verdict", "follows");
    await sheet.getByLabel("Points for 1b").fill("12");
    await expect(sheet.getByRole("alert")).toContainText("from 0 to 2");
    await sheet.getByLabel("Points for 1b").fill("1,5");
    await sheet.getByLabel("Your comment").fill("Close: v < 0 & so on.");
    await expectAccessible(page);
    await page.reload();
    await addArchive();
    await expect(page.locator(".marks tbody .row-total")).toHaveText(["0", "10", "10", "8.75", "4.26"], {
      timeout: 30000,
    });
  });

  await test.step("Moodle's worksheet", async () => {
    const head = 'Identifier,"Full name",Grade,"Maximum Grade","Last modified (grade)","Feedback comments"';
    const lines = [0, 2, 5].map((index) => `"Participant 7${index}",Name,,100.00,-,`);
    await page
      .getByLabel("Fill in Moodle’s grading worksheet")
      .setInputFiles(asFile("Grades.csv", [head, ...lines].join("\n")));
    const { text } = await downloaded(page, button(page, "Download the filled worksheet"));
    expect(rowsOf(text).slice(1)).toEqual([
      ["Participant 70", "Name", "100.00", "100.00", "-", ""],
      [
        "Participant 72",
        "Name",
        "87.50",
        "100.00",
        "-",
        expect.stringMatching(/^<p>Close: v &lt; 0 &amp; so on\.<\/p>.*The sign of f is wrong/),
      ],
      ["Participant 75", "Name", "", "100.00", "-", ""],
    ]);
    await page.setViewportSize({ width: 360, height: 740 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
