// The editor's words for a survey network.
import type { Texts } from "./message";

export const NETWORK_WORDS = {
  height: ["height diff.", "viš. razlika"],
  distance: ["distance", "dolžina"],
  direction: ["direction", "smer"],
  angle: ["angle", "kot"],
  bearing: ["bearing", "smerni kot"],
  slope: ["slope distance", "poševna dolžina"],
  zenith: ["zenith angle", "zenitna razdalja"],
  dx: ["vector’s Δx", "Δx vektorja"],
  dy: ["vector’s Δy", "Δy vektorja"],
  dz: ["vector’s Δz", "Δz vektorja"],
  y: ["coordinate y", "koordinata y"],
  x: ["coordinate x", "koordinata x"],
  z: ["height H", "višina H"],
} satisfies Texts;

export const FIXED_WORDS = {
  "": ["new", "nova"],
  xy: ["fixed y, x", "dana y, x"],
  z: ["fixed H", "dana H"],
  xyz: ["fixed y, x, H", "dana y, x, H"],
} satisfies Texts;

export const FIXED_IN_SPACE = {
  ...FIXED_WORDS,
  z: ["fixed z", "dana z"],
  xyz: ["fixed", "dana"],
} satisfies Texts;

export const DATUM_WORDS = {
  "": ["no", "ne"],
  xyz: ["yes", "da"],
  xy: ["y, x", "y, x"],
  z: ["H", "H"],
} satisfies Texts;

export const DATUM_CHOICES = {
  fixed: ["the fixed points", "dane točke"],
  all: ["free, over all points", "prosta mreža, vse točke"],
  chosen: ["free, over chosen points", "prosta mreža, izbrane točke"],
} satisfies Texts;

export const NETWORK_SETTINGS = {
  datum: ["Datum", "Datum"],
  adjustFreely: ["Adjust as a free network", "Izravnaj kot prosto mrežo"],
  undetermined: ["A point that is not determined", "Točka, ki ni določena"],
  refuse: ["is an error", "je napaka"],
  leaveOut: ["is left out", "se izpusti"],
  distance: ["Distances, a (mm)", "Dolžine, a (mm)"],
  ppm: ["Distances, b (ppm)", "Dolžine, b (ppm)"],
  direction: ["Directions", "Smeri"],
  angle: ["Angles", "Koti"],
  bearing: ["Bearings", "Smerni koti"],
  zenith: ["Zenith angles", "Zenitne razdalje"],
  levelling: ["Levelling (mm per √km)", "Nivelman (mm na √km)"],
  angles: ["Angles without a unit are in", "Privzeta enota kotov"],
  axes: ["Where x and y point (n, e, s, w)", "Kam kažeta x in y (n, e, s, w)"],
  sense: ["Angles run", "Koti tečejo"],
  clockwise: ["clockwise", "v smeri urnega kazalca"],
  anticlockwise: ["anticlockwise", "v nasprotni smeri"],
  dropBeyond: ["Leave out misclosures beyond", "Izpusti odstopanja, večja od"],
  correlations: [
    "The file’s {count} {count|correlation|correlations} between observations {count|is|are} kept.",
    "Iz datoteke {count|je ohranjena|sta ohranjeni|so ohranjene|je ohranjenih} {count} {count|korelacija|korelaciji|korelacije|korelacij} med opazovanji.",
  ],
} satisfies Texts;
