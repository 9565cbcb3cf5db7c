import { inAxes } from "./networks";

const TAGS = { height: "dh", slope: "s-distance", zenith: "z-angle", bearing: "azimuth" };
const TURN = 2 * Math.PI;
/** Of every vector and observed point, in mm², for east, north and up. */
const COVARIANCES = [
  [9, 4, -3],
  [4, 16, 5],
  [-3, 5, 25],
];

const attributes = (values) =>
  Object.entries(values)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}="${value}"`))
    .join(" ");

/** An angle's `val` with 3″ as its `stdev`, in gon and cc or in d-m-s and seconds. */
function spelt(radians, isSexagesimal) {
  const turns = (((radians / TURN) % 1) + 1) % 1;
  if (!isSexagesimal) return { val: (400 * turns).toFixed(10), stdev: 3 / 0.324 };
  const seconds = 1296000 * turns;
  return {
    val: `${Math.floor(seconds / 3600)}-${Math.floor((seconds % 3600) / 60)}-${(seconds % 60).toFixed(7)}`,
    stdev: 3,
  };
}

/** The same covariances for the file's x, y and z. */
function covarianceTag(axes) {
  const [east, north] = [inAxes([1, 0], axes), inAxes([0, 1], axes)];
  const turn = [
    [east.x, north.x, 0],
    [east.y, north.y, 0],
    [0, 0, 1],
  ];
  const entry = (i, j) =>
    COVARIANCES.flatMap((row, k) => row.map((value, m) => turn[i][k] * value * turn[j][m])).reduce((a, b) => a + b);
  const upper = [0, 1, 2].flatMap((i) => [0, 1, 2].slice(i).map((j) => entry(i, j)));
  return `<cov-mat dim="3" band="2">${upper.join(" ")}</cov-mat>`;
}

/**
 * A network of `fieldBook` as a gama-local file, in any axes and sense of angles. `adj` gives the word for each new point,
 * and the `observed` points are weighted control.
 */
export function asGama(
  { points, observations, vectors },
  { axes = "ne", sense = "left-handed", adj = () => "xyz", observed = "" } = {},
) {
  const placeOf = ({ name, y, x, z }) => ({ id: name, ...(y !== undefined && { ...inAxes([y, x], axes), z }) });
  const declared = points.map(
    (point) =>
      `<point ${attributes({ ...placeOf(point), ...(point.fixed ? { fix: point.fixed } : { adj: adj(point.name) }) })}/>`,
  );
  const tagOf = ({ kind, from, to, back, value, instrument, target }, index) => {
    const sign = kind === "zenith" || sense === "left-handed" ? 1 : -1;
    const reading = typeof value === "number" ? { val: value, stdev: 3 } : spelt(sign * parseFloat(value), index % 2);
    const ends = { ...(kind !== "direction" && { from }), ...(back ? { bs: back, fs: to } : { to }) };
    return `<${TAGS[kind] ?? kind} ${attributes({ ...ends, ...reading, from_dh: instrument, to_dh: target })}/>`;
  };
  const blocks = new Map();
  observations.forEach((row, index) => {
    const opening = row.kind === "height" ? "height-differences" : `obs from="${row.from}"`;
    blocks.set(opening, [...(blocks.get(opening) ?? []), tagOf(row, index)]);
  });
  const baselines = vectors.map(({ from, to, dy, dx, dz }) => {
    const { x, y } = inAxes([dy, dx], axes);
    return `<vectors><vec ${attributes({ from, to, dx: x, dy: y, dz })}/>${covarianceTag(axes)}</vectors>`;
  });
  const control = points
    .filter(({ name }) => observed.includes(name))
    .map((point) => `<coordinates><point ${attributes(placeOf(point))}/>${covarianceTag(axes)}</coordinates>`);
  return `<gama-local><network axes-xy="${axes}" angles="${sense}"><parameters sigma-act="apriori"/><points-observations>
${[...blocks].map(([opening, tags]) => `<${opening}>${tags.join("\n")}</${opening.split(" ")[0]}>`).join("\n")}
${[...baselines, ...declared, ...control].join("\n")}
</points-observations></network></gama-local>`;
}
