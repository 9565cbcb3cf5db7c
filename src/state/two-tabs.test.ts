import { beforeAll, expect, test } from "vitest";
import { parseProblem } from "../core/files/schema";
import { range } from "../core/lists";
import { seededRandom } from "../core/random";
import { exampleTask, settingOf } from "../examples/form";
import example from "../examples/repeated-distance";
import { solveCustomTask } from "../sheet/custom/custom-variant";
import { solveTask } from "../sheet/task";
import { runs } from "../testing/sweep";
import { openTab, stubStorage } from "../testing/tabs";

/*
 * Random sequences of what a user does, in two tabs, against a plain model. Every document is a length measured several
 * times: the course's example, an own mean, or a levelled line in a field book. In the model each row has an id, and the
 * result is the mean of the rows that are not left out. After every action, both tabs must show every document as the
 * model has it.
 */

const [SEQUENCES, ACTIONS] = [runs(300, 10), 60];
const MEASURED = ["32.51", "32.48", "32.52", "32.53"];
const SCOPES = ["condition", "parametric", "parametric/model"];
const START = { format: "izravnava/1", method: "parametric" };

let tabs;
beforeAll(async () => (tabs = [await openTab(), await openTab()]), 120_000);

// The app, called as its pages call it.

const EXAMPLE = {
  state(tab, { key, data }) {
    const start = tab.exampleStart(example, "", data && tab.readLink(data));
    const work = tab.readWork(key);
    return { start, inputs: { ...start.inputs, ...work.inputs }, tuning: { ...start.tuning, ...work.tuning } };
  },
  solve(tab, place) {
    const { inputs, tuning } = EXAMPLE.state(tab, place);
    return solveTask(exampleTask(example, inputs, "parametric"), tuning);
  },
  edit: (tab, { key }, index, value) => tab.setInputs(key, { [`d_${index + 1}`]: value }),
  add(tab, place, value) {
    const count = settingOf(example, EXAMPLE.state(tab, place).inputs).count + 1;
    tab.setInputs(place.key, { count: String(count), [`d_${count}`]: value });
  },
  remove: (tab, place, index) => tab.removeItem(place.key, example, EXAMPLE.state(tab, place).start, index),
  tune: (tab, { key }, change) => tab.setTuning(key, change),
  carried(tab, place) {
    const { inputs, tuning } = EXAMPLE.state(tab, place);
    return { inputs, tuning };
  },
};

function editRows(tab, { id }, change) {
  tab.editProblem(id, ({ network, ...problem }) =>
    network
      ? { ...problem, network: { ...network, observations: change(network.observations, true) } }
      : { ...problem, observations: change(problem.observations, false) },
  );
}

const rowFor = (value, isNetwork) =>
  isNetwork ? { kind: "height", from: "A", to: "B", value } : { name: `d_${value.replace(".", "")}`, value };

const PROBLEM = {
  solve: (tab, { id, key }) => solveCustomTask(tab.readProblem(id), "", tab.readWork(key).tuning),
  edit: (tab, place, index, value) => editRows(tab, place, (rows) => rows.with(index, { ...rows[index], value })),
  add: (tab, place, value) => editRows(tab, place, (rows, isNetwork) => [...rows, rowFor(value, isNetwork)]),
  remove: (tab, place, index) => editRows(tab, place, (rows) => rows.toSpliced(index, 1)),
  tune: (tab, { id, key }, change) => tab.tuneProblem(key, tab.readProblem(id), change),
  carried: (tab, { id, key }) => ({ problem: tab.readProblem(id), tuning: tab.readWork(key).tuning }),
};

const appOf = (place) => (place.id ? PROBLEM : EXAMPLE);
const problemPlace = (id) => ({ id, key: `work/editor/${id}/` });

function shownIn(tab, place) {
  const { task, leftOut, solution } = appOf(place).solve(tab, place);
  const rows = task.problem.observations;
  return {
    names: rows.map(({ name }) => name),
    rows: rows.map(({ name, value }) => ({ value: parseFloat(value), isLeftOut: leftOut.includes(name) })),
    alpha: solution.model.alpha,
    result: solution.worksheet.get("x").data[0],
  };
}

// The model. A document's data are { rows: [{ id, value, isLeftOut }], alpha }, and are never changed in place.

const kept = ({ rows }) => rows.filter(({ isLeftOut }) => !isLeftOut);
const firstData = () => ({ rows: MEASURED.map((value) => ({ id: value, value, isLeftOut: false })), alpha: "0.05" });
const newDocument = (place, data) => ({ place, start: data, data, answers: {}, cleared: [], editors: [] });
const withRow = (data, index, change) => ({ ...data, rows: data.rows.with(index, { ...data.rows[index], ...change }) });

/** The data with one step taken back, cell by cell. Nothing if one of those cells has been changed since. */
function undone({ before, after }, now) {
  const rowIn = ({ rows }, id) => rows.find((row) => row.id === id);
  let { rows, alpha } = now;
  if (before.alpha !== after.alpha) {
    if (alpha !== after.alpha) return undefined;
    alpha = before.alpha;
  }
  for (const id of new Set([...before.rows, ...after.rows].map((row) => row.id))) {
    const [was, became, is] = [before, after, now].map((data) => rowIn(data, id));
    const fields = ["value", "isLeftOut"].filter((field) => was?.[field] !== became?.[field]);
    if (fields.some((field) => is?.[field] !== became?.[field])) return undefined;
    const restored = Object.fromEntries(fields.map((field) => [field, was?.[field]]));
    if (!was) rows = rows.filter((row) => row.id !== id);
    else if (!became) rows = [...rows, was];
    else rows = rows.map((row) => (row.id === id ? { ...row, ...restored } : row));
  }
  return { rows, alpha };
}

function expectShown(tab, { place, data, answers }, log) {
  const { rows, alpha, result } = shownIn(tab, place);
  const expected = data.rows.map(({ value, isLeftOut }) => ({ value: Number(value), isLeftOut }));
  const texts = Object.entries(tab.readWork(place.key).answers).map(([name, { text }]) => [name, text]);
  expect({ rows, alpha, answers: Object.fromEntries(texts) }, log).toEqual({
    rows: expected,
    alpha: Number(data.alpha),
    answers,
  });
  expect(result, log).toBeCloseTo(kept(data).reduce((sum, { value }) => sum + Number(value), 0) / kept(data).length, 9);
}

function session(seed, counts) {
  const random = seededRandom(`two tabs ${seed}`);
  const documents = [newDocument({ key: "work/repeated-distance/" }, firstData())];
  for (const isNetwork of [false, true]) {
    const observations = MEASURED.map((value) => rowFor(value, isNetwork));
    const points = [{ name: "A", z: 0, fixed: "z" }, { name: "B" }];
    const problem = isNetwork ? { ...START, network: { points, observations } } : { ...START, mean: "D", observations };
    documents.push(newDocument(problemPlace(tabs[0].addProblem(problem).id), firstData()));
  }
  const first = documents[seed % documents.length];
  const users = tabs.map((tab) => ({ tab, open: first, steps: new Map() }));
  const handedOut = [];
  let serial = 0;
  const newValue = () => `33.${String(++serial).padStart(2, "0")}1`;
  const anyRow = ({ open }) => random.pick(range(open.data.rows.length));
  const anyScope = () => random.pick(SCOPES);
  const isIn = (scope, name) => name.slice(0, name.lastIndexOf("/")) === scope;

  function changeData(user, data) {
    const { open, steps } = user;
    open.editors.push(user);
    steps.set(open, [...(steps.get(open) ?? []), { before: open.data, after: data, time: open.editors.length }]);
    open.data = data;
  }

  /** What was handed out must be shown, either in a new document or in one that already shows it. */
  function arrive(user, place, data) {
    const known = documents.find((document) => document.place.key === place.key);
    expectShown(user.tab, { place, data, answers: known?.answers ?? {} }, "what a link or a file carries");
    user.open = known ?? newDocument(place, data);
    if (!known) documents.push(user.open);
  }

  const actions = {
    edit(user, { tab, open: { place, data } } = user) {
      const [index, value] = [anyRow(user), newValue()];
      appOf(place).edit(tab, place, index, value);
      changeData(user, withRow(data, index, { value }));
    },
    add(user, { tab, open: { place, data } } = user) {
      const value = newValue();
      appOf(place).add(tab, place, value);
      changeData(user, { ...data, rows: [...data.rows, { id: value, value, isLeftOut: false }] });
    },
    remove(user, { tab, open: { place, data } } = user) {
      const index = anyRow(user);
      if (kept(data).length < 4 && !data.rows[index].isLeftOut) return;
      appOf(place).remove(tab, place, index);
      changeData(user, { ...data, rows: data.rows.toSpliced(index, 1) });
    },
    leaveOutOrPutBack(user, { tab, open: { place, data } } = user) {
      const index = anyRow(user);
      const changed = withRow(data, index, { isLeftOut: !data.rows[index].isLeftOut });
      if (kept(changed).length < 3) return;
      const names = shownIn(tab, place).names.filter((_, i) => changed.rows[i].isLeftOut);
      appOf(place).tune(tab, place, { leftOut: names.join("\n") });
      changeData(user, changed);
    },
    chooseAlpha(user, { tab, open: { place, data }, steps } = user) {
      // Typing on in this field would continue the last step.
      const last = steps.get(user.open)?.at(-1);
      if (last && last.before.alpha !== last.after.alpha) return;
      const alpha = `0.0${++serial + 10}1`;
      appOf(place).tune(tab, place, { alpha });
      changeData(user, { ...data, alpha });
    },
    async undo({ tab, open, steps }) {
      const step = steps.get(open)?.at(-1);
      const expected = step && undone(step, open.data);
      if (expected && kept(expected).length < 2) return;
      tab.dismiss("undo");
      tab.travel(tab.historyOfWork(open.place.key), "past");
      await Promise.resolve();
      if (!step) return;
      steps.get(open).pop();
      const isAfterOtherTab = open.editors.slice(step.time).some((editor) => editor.tab !== tab);
      if (tab.useNotices.getState().notices.some(({ key }) => key === "undo")) {
        expect(isAfterOtherTab, "only another tab can stop an undo").toBe(true);
        return void counts.skipped++;
      }
      expect(expected, "an undo overwrote another tab's change").toBeDefined();
      open.editors.push({ tab });
      if (!isAfterOtherTab) return void (open.data = step.before);
      // Where a row comes back among another tab's rows is left to the app.
      const order = shownIn(tab, open.place).rows.map(({ value }) => value);
      const rows = expected.rows.toSorted((a, b) => order.indexOf(Number(a.value)) - order.indexOf(Number(b.value)));
      open.data = { ...expected, rows };
      counts.besideOtherTab++;
    },
    resetAndBringBack(user, { tab, open } = user) {
      const { data, start, place } = open;
      const { inputs, tuning } = tab.readWork(place.key);
      if (place.id || Object.keys({ ...inputs, ...tuning }).length === 0) return;
      tab.clear(place.key, "data");
      changeData(user, start);
      expectShown(tab, open, "after Reset");
      if (random.pick([true, false])) return;
      tab.undoClear(place.key, "data");
      changeData(user, data);
    },
    answer({ tab, open }) {
      const [name, text] = [`${anyScope()}/v:${random.pick([0, 1, 2])},0`, newValue()];
      tab.setAnswers(open.place.key, { [name]: { text } });
      open.answers[name] = text;
    },
    clearAnswers({ tab, open }) {
      const scope = anyScope();
      const entries = Object.entries(open.answers);
      const gone = entries.filter(([name]) => isIn(scope, name));
      tab.clear(open.place.key, scope);
      if (gone.length > 0) open.cleared.push({ scope, answers: Object.fromEntries(gone) });
      open.answers = Object.fromEntries(entries.filter(([name]) => !isIn(scope, name)));
    },
    bringAnswersBack({ tab, open }) {
      const scope = open.cleared[0]?.scope ?? anyScope();
      const last = open.cleared.findLast((cleared) => cleared.scope === scope);
      tab.undoClear(open.place.key, scope);
      open.cleared = open.cleared.filter((cleared) => cleared !== last);
      open.answers = { ...last?.answers, ...open.answers };
    },
    switchDocument(user) {
      user.open = random.pick([random.pick(documents), ...users.map(({ open }) => open)]);
    },
    share({ tab, open: { place, data } }) {
      handedOut.push({ link: tab.linkData(appOf(place).carried(tab, place)), data });
    },
    saveAsFile({ tab, open: { place, data } }) {
      if (!place.id) return;
      const { problem, tuning } = PROBLEM.carried(tab, place);
      handedOut.push({ file: JSON.stringify(tab.problemAsShown(problem, "", tuning)), data });
    },
    openLinkOrFile(user, { tab } = user) {
      if (handedOut.length === 0) return;
      const { link, file, data } = random.pick(handedOut);
      const carried = link ? tab.readLink(link) : { problem: JSON.parse(file) };
      counts.opened++;
      if (carried.problem)
        return arrive(user, problemPlace(tab.addProblem(parseProblem(carried.problem), "", carried).id), data);
      const key = tab.workKey(example.id, "", tab.copyForLink(example.id, "", link, carried));
      arrive(user, { key, data: link }, data);
    },
    reload(user) {
      user.tab.reload();
      user.steps = new Map();
    },
  };
  const often = ["edit", "add", "remove", "leaveOutOrPutBack", "undo", "undo", "undo", "answer"];
  return { users, documents, actions, random, names: [...Object.keys(actions), ...often] };
}

test("in two tabs, every sequence of actions leaves each document as a plain model has it", async () => {
  const counts = { skipped: 0, besideOtherTab: 0, opened: 0 };
  for (const seed of range(SEQUENCES)) {
    stubStorage();
    for (const tab of tabs) tab.reload();
    const { users, documents, actions, random, names } = session(seed, counts);
    const log = [`seed ${seed}`];
    for (let done = 1; done <= ACTIONS; done++) {
      const [user, name] = [random.pick(users), random.pick(names)];
      log.push(`${users.indexOf(user)}:${name}`);
      for (const tab of tabs) tab.hear();
      await actions[name](user);
      const { tab } = users.find((other) => other !== user);
      tab.hear();
      expectShown(user.tab, user.open, log.join(" "));
      for (const document of documents) expectShown(tab, document, log.join(" "));
    }
  }
  // The sequences must reach the cases that they are for.
  for (const count of Object.values(counts)) expect(count, JSON.stringify(counts)).toBeGreaterThan(5);
}, 900_000);
