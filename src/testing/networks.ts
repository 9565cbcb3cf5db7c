import { seededRandom } from "../core/random";

const GON = Math.PI / 200;
const COMPASS = { n: [0, 1], e: [1, 0], s: [0, -1], w: [-1, 0] };

/** True positions as [east, north]. */
export const SITE = {
  A: [1000, 2000],
  B: [1400, 2060],
  C: [1330, 2450],
  D: [930, 2390],
  T: [1180, 2210],
  U: [1290, 2260],
};

const bearingOf = (from, to, site = SITE) => Math.atan2(site[to][0] - site[from][0], site[to][1] - site[from][1]);
const distanceOf = (from, to, site = SITE) => Math.hypot(site[to][0] - site[from][0], site[to][1] - site[from][1]);

/** A point's coordinates in the given axes. */
export function inAxes([east, north], axes) {
  const [x, y] = [...axes].map((letter) => COMPASS[letter][0] * east + COMPASS[letter][1] * north);
  return { x, y };
}

/**
 * A gama-local file of errorless observations. Each is written as "d A T" (distance), "r A B T" (a set from A),
 * "a A B T" (the angle at A from B to T) or "z A T" (azimuth).
 */
export function gamaFile(
  fixed,
  observations,
  { axes = "ne", sense = "left-handed", site = SITE, noise = () => 0, known = [] } = {},
) {
  const gon = (angle) => (((sense === "left-handed" ? angle : -angle) / GON + 800 + noise() * 0.001) % 400).toFixed(8);
  const used = new Set(observations.flatMap((text) => text.split(" ").slice(1)));
  const points = [...used].map((name) => {
    const { x, y } = inAxes(site[name], axes);
    const place = fixed.includes(name) || known.includes(name) ? ` x="${x}" y="${y}"` : "";
    return `<point id="${name}"${place} ${fixed.includes(name) ? "fix" : "adj"}="xy"/>`;
  });
  const blocks = observations.map((text) => {
    const [kind, from, ...to] = text.split(" ");
    const bearing = (target) => bearingOf(from, target, site);
    const tags = {
      d: () =>
        to.map(
          (target) =>
            `<distance to="${target}" val="${(distanceOf(from, target, site) + noise() * 0.003).toFixed(6)}"/>`,
        ),
      r: () => to.map((target) => `<direction to="${target}" val="${gon(bearing(target) - 1.234)}"/>`),
      a: () => [`<angle bs="${to[0]}" fs="${to[1]}" val="${gon(bearing(to[1]) - bearing(to[0]))}"/>`],
      z: () => [`<azimuth to="${to[0]}" val="${gon(bearing(to[0]))}"/>`],
    }[kind]();
    return `<obs from="${from}">\n${tags.join("\n")}\n</obs>`;
  });
  return `<?xml version="1.0"?>
<gama-local>
<network axes-xy="${axes}" angles="${sense}">
<parameters sigma-apr="1" sigma-act="apriori"/>
<points-observations distance-stdev="3" direction-stdev="10" angle-stdev="10" azimuth-stdev="10">
${[...points, ...blocks].join("\n")}
</points-observations>
</network>
</gama-local>`;
}

/** A square grid with directions and distances to each neighbour, fixed at two corners. */
export function gridFile(side, { hasApproximations = true } = {}) {
  const random = seededRandom("grid");
  const cells = Array.from({ length: side * side }, (_, k) => [Math.floor(k / side), k % side]);
  const nameOf = ([i, j]) => `P${i}x${j}`;
  const site = Object.fromEntries(
    cells.map((cell) => [nameOf(cell), cell.map((index) => 1000 + 100 * index + Math.round(random.uniform(-15, 15)))]),
  );
  const observations = cells.flatMap((cell, k) => {
    const near = (other) => other !== cell && other.every((index, axis) => Math.abs(index - cell[axis]) <= 1);
    const line = (kind, targets) => (targets.length > 0 ? [[kind, ...[cell, ...targets].map(nameOf)].join(" ")] : []);
    return [...line("r", cells.filter(near)), ...line("d", cells.slice(k).filter(near))];
  });
  const names = Object.keys(site);
  return {
    site,
    text: gamaFile([names[0], names.at(-1)], observations, {
      site,
      noise: random.normal,
      known: hasApproximations ? names : [],
    }),
  };
}
