import type { Texts } from "../message";

export const NETWORK = {
  placed: ["{method}: {names}.", "{method}: {names}."],
  given: ["Approximate values as given", "Podane približne vrednosti"],
  levelled: ["Heights carried along the levelling lines", "Višine, prenesene po nivelmanskih linijah"],
  polar: ["Placed as a polar point", "Določeno polarno"],
  intersection: ["Placed by intersection of directions", "Določeno z zunanjim urezom"],
  arcs: ["Placed by intersection of distances", "Določeno z ločnim presekom"],
  resection: ["Placed by resection", "Določeno z notranjim urezom"],
  traverse: ["Placed by a traverse fitted between known points", "Določeno s poligonom, vpetim med znane točke"],
  vector: ["Carried along the vectors", "Preneseno po vektorjih"],
  trigonometric: ["Heights from zenith angles", "Višine iz zenitnih razdalj"],
  spheres: ["Placed by intersection of slope distances", "Določeno s presekom poševnih dolžin"],
  assumed: [
    "Placed in axes of our own choosing, as nothing gives any",
    "Postavljeno v poljubno izbran koordinatni sistem, ker ni podan noben",
  ],
  notation: [
    "$\\nu(\\dots)$ is the bearing from the first point to the second.",
    "$\\nu(\\dots)$ je smerni kot od prve točke proti drugi.",
  ],
  orientation: ["$o$ is the orientation of a set of directions.", "$o$ je orientacijski kot skupine smeri."],
  heights: ["The new points, with their standard deviations.", "Nove točke s standardnimi odkloni."],
  coordinates: [
    "The new points, with their standard deviations and the semi-axes of their standard ellipses.",
    "Nove točke s standardnimi odkloni in polosmi standardnih elips.",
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
