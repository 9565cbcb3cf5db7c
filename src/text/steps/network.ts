import type { Texts } from "../message";

export const NETWORK = {
  placed: ["{method}: {names}.", "{method}: {names}."],
  given: ["The approximate values of these points are given", "Točke s podanimi približnimi vrednostmi"],
  levelled: [
    "Compute the heights of these points from the levelled height differences",
    "Točke, izračunane iz niveliranih višinskih razlik",
  ],
  polar: ["Compute these points by the polar method", "Točke, izračunane po polarni metodi"],
  intersection: ["Compute these points by intersection of directions", "Točke, izračunane z zunanjim urezom"],
  arcs: ["Compute these points by intersection of distances", "Točke, izračunane z ločnim presekom"],
  resection: ["Compute these points by resection", "Točke, izračunane z notranjim urezom"],
  traverse: [
    "Compute these points by a traverse between known points",
    "Točke, izračunane s poligonom med znanimi točkami",
  ],
  vector: ["Compute these points from the vectors", "Točke, izračunane iz vektorjev"],
  trigonometric: [
    "Compute the heights of these points from the zenith angles",
    "Višine, izračunane iz zenitnih razdalj",
  ],
  spheres: ["Compute these points by intersection of slope distances", "Točke, izračunane s presekom poševnih dolžin"],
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
  orientation: [
    "$o$ is the orientation unknown of a set of directions.",
    "Oznaka $o$ pomeni orientacijski kot skupine smeri.",
  ],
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
