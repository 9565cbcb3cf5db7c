import { adjustedPoints } from "../core/network/coordinates";
import { seededRandom } from "../core/random";
import { customTask } from "../sheet/custom/custom-task";
import { solveTask } from "../sheet/task";
import { faultsOf } from "./helpers";

const SECOND = Math.PI / 648000;

/** True places as [y, x, z]. */
export const HILLS = {
  A: [1000, 2000, 100],
  B: [1400, 2060, 160],
  C: [1330, 2450, 90],
  D: [930, 2390, 210],
  T: [1180, 2210, 250],
  U: [1290, 2260, 130],
};

/** Points scattered over a square kilometre of hills, no two of them close. */
export function randomSite(seed, count) {
  const random = seededRandom(`site ${seed}`);
  const places = [];
  while (places.length < count) {
    const place = [random.uniform(461000, 462000), random.uniform(100000, 101000), random.uniform(200, 400)];
    if (places.every(([y, x]) => Math.hypot(y - place[0], x - place[1]) > 300 / Math.sqrt(count))) places.push(place);
  }
  return Object.fromEntries(places.map((place, i) => [String.fromCharCode(65 + i), place]));
}

/**
 * A network measured on a site, to 3 mm and 3″ times `noise`. A line is a kind, a station and its targets, as in
 * "slope A B T"; an angle's are its backsight and target. The instrument stands 1.6 m high and the target 1.3 m.
 * The `known` points get their true coordinates, give or take `rough`.
 */
export function fieldBook(site, lines, { fixed = "", known = "", noise = () => 0, rough = () => 0, ...rest } = {}) {
  const [observations, vectors] = [[], []];
  const length = (metres) => ({ value: metres + 0.003 * noise(), sigma: "3 mm" });
  const angle = (radians) => ({ value: `${(radians + 3 * SECOND * noise()).toFixed(12)} rad`, sigma: "3″" });
  lines.forEach((line, set) => {
    const [kind, from, ...targets] = line.split(" ");
    const step = (to) => site[to].map((value, i) => value - site[from][i]);
    const bearing = (to) => Math.atan2(step(to)[0], step(to)[1]);
    for (const to of kind === "angle" ? targets.slice(1) : targets) {
      const [dy, dx, dz] = step(to);
      const [level, raised] = [Math.hypot(dy, dx), { instrument: 1.6, target: 1.3 }];
      const row = {
        height: () => length(dz),
        distance: () => length(level),
        slope: () => ({ ...length(Math.hypot(level, dz - 0.3)), ...raised }),
        zenith: () => ({ ...angle(Math.acos((dz - 0.3) / Math.hypot(level, dz - 0.3))), ...raised }),
        direction: () => ({ ...angle(bearing(to) + 7 + set), set }),
        angle: () => ({
          ...angle((bearing(to) - bearing(targets[0]) + 2 * Math.PI) % (2 * Math.PI)),
          back: targets[0],
        }),
        bearing: () => angle(bearing(to)),
        given: () => ({ kind: "bearing", value: `${bearing(to).toFixed(12)} rad`, sigma: 0 }),
      }[kind];
      if (row) observations.push({ kind, from, to, ...row() });
      else vectors.push({ from, to, dx: length(dx).value, dy: length(dy).value, dz: length(dz).value, sigma: 3 });
    }
  });
  const used = new Set(lines.flatMap((line) => line.split(" ").slice(1)));
  const points = [...used].sort().map((name) => {
    const [y, x, z] = site[name].map((value) => value + (fixed.includes(name) ? 0 : rough()));
    return fixed.includes(name) ? { name, y, x, z, fixed: "xyz" } : known.includes(name) ? { name, y, x, z } : { name };
  });
  return { points, observations, vectors, ...rest };
}

/** Every line between the points, measured by each of the kinds. A direction is read from both ends. */
export function allLines(names, kinds) {
  return kinds.flatMap((kind) =>
    names.flatMap((from, i) => {
      const targets = kind === "direction" ? names.toSpliced(i, 1) : names.slice(i + 1);
      return targets.length > 0 ? [[kind, from, ...targets].join(" ")] : [];
    }),
  );
}

export function adjustedBook(network, tuning = {}, settings = {}) {
  const solved = solveTask(customTask({ format: "izravnava/1", method: "parametric", ...settings, network }), tuning);
  const { solution, task, warnings } = solved;
  return {
    solved,
    solution,
    networkIndex: task.networkIndex,
    points: Object.fromEntries(adjustedPoints(solution, task.networkIndex)),
    warnings: warnings.map(({ code }) => code),
  };
}

export const refusalsOf = (network) => faultsOf(() => adjustedBook(network)).map(({ code }) => code);
