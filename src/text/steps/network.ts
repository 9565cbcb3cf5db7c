import type { Texts } from "../message";

export const NETWORK = {
  placed: ["{method}: {names}.", "{method}: {names}."],
  given: ["Approximate values as given", "Podane približne vrednosti"],
  levelled: ["Computed from the levelled height differences", "Izračunano iz niveliranih višinskih razlik"],
  polar: ["Computed by the polar method", "Izračunano po polarni metodi"],
  intersection: ["Computed by intersection of directions", "Izračunano z zunanjim urezom"],
  arcs: ["Computed by intersection of distances", "Izračunano z ločnim presekom"],
  resection: ["Computed by resection", "Izračunano z notranjim urezom"],
  traverse: ["Computed by a traverse between known points", "Izračunano s poligonom med znanimi točkami"],
  vector: ["Computed from the vectors", "Izračunano iz vektorjev"],
  trigonometric: ["Heights computed from zenith angles", "Višine, izračunane iz zenitnih razdalj"],
  spheres: ["Computed by intersection of slope distances", "Izračunano s presekom poševnih dolžin"],
  search: [
    "Found numerically, as the only position that fits the observations",
    "Določeno numerično, kot edina lega, ki se ujema z opazovanji",
  ],
  assumed: [
    "Placed in a local coordinate system, because none is given",
    "Postavljeno v lokalni koordinatni sistem, ker ni podan noben drug",
  ],
  notation: [
    "$\\nu(\\dots)$ is the bearing from the first point to the second.",
    "$\\nu(\\dots)$ je smerni kot od prve točke proti drugi.",
  ],
  orientation: ["$o$ is the orientation unknown of a set of directions.", "$o$ je orientacijski kot skupine smeri."],
  heights: [
    "The table lists the new points with their standard deviations.",
    "V preglednici so nove točke s standardnimi odkloni.",
  ],
  coordinates: [
    "The table lists the new points with their standard deviations and the semi-axes of their standard ellipses.",
    "V preglednici so nove točke s standardnimi odkloni in polosmi standardnih elips.",
  ],
  point: ["Point", "Točka"],
  map: [
    "Map of the network: fixed points are triangles, new points circles, and lines are observations.",
    "Skica mreže: dane točke so trikotniki, nove krožci, črte pa opazovanja.",
  ],
  legend: [
    "Triangles are fixed points and circles new ones. An observation that fails its test is drawn thick and dashed.",
    "Trikotniki so dane točke, krožci nove. Opazovanje, ki testa ne prestane, je narisano debelo in črtkano.",
  ],
  points: ["The points with their error ellipses.", "Točke z elipsami pogreškov."],
} satisfies Texts;
