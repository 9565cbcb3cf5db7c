import { seededRandom } from "../core/random";
import { randomSite } from "./field-books";

const DEGREES = 180 / Math.PI;
const two = (number) => String(number).padStart(2, "0");

/** An angle of whole seconds in each notation. */
const NOTATIONS = {
  dashes: ([d, m, s]) => [`${d}-${two(m)}-${two(s)}`],
  spaces: ([d, m, s]) => [`${d} ${two(m)} ${two(s)}`],
  marks: ([d, m, s]) => [`${d}°${two(m)}'${two(s)}"`],
  columns: (parts) => parts.map(String),
  packed: ([d, m, s]) => [`${d}.${two(m)}${two(s)}`],
  degrees: ([d, m, s]) => [(d + m / 60 + s / 3600).toFixed(8)],
  gon: ([d, m, s]) => [((d + m / 60 + s / 3600) / 0.9).toFixed(8)],
};

function partsOf(seconds) {
  const turned = ((seconds % 1296000) + 1296000) % 1296000;
  return [Math.floor(turned / 3600), Math.floor(turned / 60) % 60, turned % 60];
}

/** Rows as a file: between one of the marks, or aligned with spaces, with or without a title and a header. */
function written(random, header, rows, mayLackHeader) {
  const mark = random.pick([",", ";", "\t", "|", "  "]);
  const isComma = mark !== "," && random.pick([true, false]);
  const hasHeader = !mayLackHeader || random.pick([true, true, true, false]);
  const body = rows.map((row) => row.map((cell) => (isComma ? cell.replace(/(?<=\d)\.(?=\d)/, ",") : cell)));
  const all = [...(hasHeader ? [header] : []), ...body];
  const widths = header.map((_, j) => Math.max(...all.map((row) => row[j].length)));
  const pads = header.map(() => random.pick(["padStart", "padEnd"]));
  const lines = all.map((row) => row.map((cell, j) => (mark === "  " ? cell[pads[j]](widths[j]) : cell)).join(mark));
  const title = hasHeader
    ? random.pick([[], [], ["Exercise 4 of the spring term", ""], ["# exported 2026-04-11"]])
    : [];
  return [...title, ...lines, ...random.pick([[], [""], ["", ""]])].join(random.pick(["\n", "\r\n"]));
}

function namesFor(random, count) {
  const style = random.pick([
    (i) => `P${i + 1}`,
    (i) => String(101 + i),
    (i) => "ABCDEFGH"[i],
    (i) => `#${i + 1}`,
    (i) => `12/${i + 1}`,
  ]);
  return Array.from({ length: count }, (_, i) => style(i));
}

function levelling(random, site, names) {
  const noisy = (value) => Math.round(1000 * value + 2 * random.normal());
  const route = [...names, names[0]].slice(0, random.pick([names.length, names.length + 1]));
  const height = (name) => site[name][2] / 100;
  const lines = route.slice(1).map((to, i) => ({
    from: route[i],
    to,
    mm: noisy(height(to) - height(route[i])),
    km: random.pick([0.4, 0.9, 1.6]),
  }));
  const text = (mm) => (mm / 1000).toFixed(3);
  const isStaff = random.pick([true, false, false]);
  const hasLengths = !isStaff && random.pick([true, false]);
  const network = {
    points: names.map((name, i) => (i === 0 ? { name, z: "312.450", fixed: "z" } : { name })),
    observations: lines.map(({ from, to, mm, km }) => ({
      kind: "height",
      from,
      to,
      value: text(mm),
      ...(hasLengths && { length: `${km} km` }),
    })),
  };
  const points = written(
    random,
    [random.pick(["Point", "Reper"]), random.pick(["H", "Elevation", "Višina [m]"])],
    [[names[0], "312.450"]],
    true,
  );
  if (isStaff) {
    const rows = route.map((name, i) => [
      name,
      i < lines.length ? "2.500" : "",
      i > 0 ? text(2500 - lines[i - 1].mm) : "",
    ]);
    return {
      network,
      points,
      observations: written(
        random,
        random.pick([
          ["Station", "BS", "FS"],
          ["Točka", "Zadaj", "Spredaj"],
        ]),
        rows,
        false,
      ),
    };
  }
  const [lengthHeader, length] = random.pick([
    ["dist_km", String],
    ["Length", (km) => String(1000 * km)],
    ["dolžina", String],
    ["weight", (km) => (1 / km).toFixed(9)],
  ]);
  const header = [
    ...random.pick([
      ["from", "to", "dh"],
      ["Od", "Do", "Δh [m]"],
      ["From point", "To point", "Height difference"],
    ]),
    ...(hasLengths ? [lengthHeader] : []),
  ];
  const rows = lines.map(({ from, to, mm, km }) => [from, to, text(mm), ...(hasLengths ? [length(km)] : [])]);
  return { network, points, observations: written(random, header, rows, true) };
}

function plane(random, site, names) {
  const known = names.slice(0, 3);
  const isPolar = random.pick([true, false, false]);
  const stations = isPolar ? [names[0]] : names.slice(3);
  const hasFaces = random.pick([true, false, false]);
  const sights = stations.flatMap((from) => {
    const zero = random.uniform(0, 360);
    const first = names
      .filter((to) => to !== from && !(isPolar && to === names[2]))
      .map((to) => {
        const [dy, dx] = [0, 1].map((axis) => site[to][axis] - site[from][axis]);
        const seconds = Math.round((Math.atan2(dy, dx) * DEGREES + zero) * 3600 + 2 * random.normal());
        return {
          from,
          to,
          seconds,
          distance: isPolar && known.includes(to) ? "" : (Math.hypot(dy, dx) + 0.002 * random.normal()).toFixed(3),
        };
      });
    const second = first.map((sight) => ({
      ...sight,
      seconds: sight.seconds + random.pick([-3, 2, 4]),
      distance: "",
      isSecond: true,
    }));
    return [...first, ...(hasFaces ? second.toReversed() : [])];
  });
  const network = {
    points: names.map((name) =>
      known.includes(name) ? { name, y: site[name][0].toFixed(3), x: site[name][1].toFixed(3), fixed: "xy" } : { name },
    ),
    observations: sights.flatMap(({ from, to, seconds, distance }) => [
      { kind: "direction", from, to, value: NOTATIONS.marks(partsOf(seconds))[0] },
      ...(distance ? [{ kind: "distance", from, to, value: distance }] : []),
    ]),
  };
  const [axes, isNorthFirst] = random.pick([
    [["Y", "X"], false],
    [["X", "Y"], false],
    [["X", "Y"], true],
    [["Easting", "Northing"], false],
    [["N", "E"], true],
  ]);
  const coordinates = network.points.slice(0, 3).map(({ name, y, x }) => [name, ...(isNorthFirst ? [x, y] : [y, x])]);
  const notation = random.pick(Object.keys(NOTATIONS));
  const isOnce = random.pick([true, false]);
  const [from, to, direction, distance] = random.pick([
    ["Station", "Target", "Hz", "HD"],
    ["from", "to", "direction", "distance"],
    ["Stojišče", "Vizura", "Smer", "Dolžina"],
  ]);
  const rows = sights.map((sight, i) => [
    isOnce && sights[i - 1]?.from === sight.from ? "" : sight.from,
    sight.to,
    ...NOTATIONS[notation](partsOf(sight.seconds + (sight.isSecond ? 648000 : 0))),
    sight.distance,
  ]);
  return {
    network,
    points: written(random, [random.pick(["Point", "Name", "Točka"]), ...axes], coordinates, true),
    observations: written(
      random,
      [from, to, direction, ...(notation === "columns" ? ["min", "sec"] : []), distance],
      rows,
      true,
    ),
  };
}

/** A random network, as the Problem has it and as two tables in a random layout. */
export function randomBook(seed) {
  const random = seededRandom(`book ${seed}`);
  const names = namesFor(random, random.pick([4, 5]));
  const site = Object.fromEntries(Object.values(randomSite(seed, names.length)).map((place, i) => [names[i], place]));
  return random.pick([levelling, plane, plane])(random, site, names);
}
