import type { Texts } from "../message";

export const NETWORK = {
  placed: ["{method} {count|point|points} {names}.", "{method}: {names}."],
  given: ["Use the given approximate values for", "Točke s podanimi približnimi vrednostmi"],
  levelled: [
    "Use the levelled height differences to compute the height of",
    "Točke, izračunane iz niveliranih višinskih razlik",
  ],
  polar: ["Use the polar method to compute the coordinates of", "Točke, izračunane po polarni metodi"],
  intersection: [
    "Use an intersection of directions to compute the coordinates of",
    "Točke, izračunane z zunanjim urezom",
  ],
  arcs: ["Use an intersection of distances to compute the coordinates of", "Točke, izračunane z ločnim presekom"],
  resection: ["Use a resection to compute the coordinates of", "Točke, izračunane z notranjim urezom"],
  traverse: [
    "Use a traverse between known points to compute the coordinates of",
    "Točke, izračunane s poligonom med znanimi točkami",
  ],
  vector: ["Use the vectors to compute the coordinates of", "Točke, izračunane iz vektorjev"],
  trigonometric: ["Use the zenith angles to compute the height of", "Višine, izračunane iz zenitnih razdalj"],
  spheres: [
    "Use an intersection of slope distances to compute the coordinates of",
    "Točke, izračunane s presekom poševnih dolžin",
  ],
  search: [
    "Found numerically, as the only position that fits the observations:",
    "Določeno numerično, kot edina lega, ki se ujema z opazovanji",
  ],
  assumed: [
    "Placed in a local coordinate system, because none is given:",
    "Postavljeno v lokalni koordinatni sistem, ker ni podan noben drug",
  ],
  notation: [
    "$\\nu(\\dots)$ is the bearing from the first point to the second.",
    "$\\nu(\\dots)$ je smerni kot od prve točke proti drugi.",
  ],
  orientation: [
    "The symbol $o$ is the orientation unknown of a set of directions.",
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
    "Triangles mark the fixed points, and circles mark the new points. An observation that fails its test is drawn thick and dashed.",
    "Trikotniki so dane točke, krožci nove. Opazovanje, ki testa ne prestane, je narisano debelo in črtkano.",
  ],
  points: ["The points with their error ellipses.", "Točke z elipsami pogreškov."],
} satisfies Texts;
