import type { Motion } from "../../core/network/motion-kinds";
import type { Message, Texts } from "../message";

export const MOTION_NAMES: Record<Motion, Message> = {
  shiftY: ["a shift along $y$", "premik v smeri $y$"],
  shiftX: ["a shift along $x$", "premik v smeri $x$"],
  shiftZ: ["a shift in height", "premik po višini"],
  tiltY: ["a tilt about the $y$ axis", "zasuk okoli osi $y$"],
  tiltX: ["a tilt about the $x$ axis", "zasuk okoli osi $x$"],
  rotation: ["a rotation in the plane", "zasuk v ravnini"],
  scale: ["a change of scale", "sprememba merila"],
};

export const DATUM = {
  title: ["Define the datum", "Določimo geodetski datum"],
  findDefect: [
    "Count the independent ways in which the whole network can move without changing any observation or any fixed point. Such a motion is a shift, a rotation or a change of scale. The number of these motions is the datum defect.",
    "Določimo defekt datuma. To je število neodvisnih sprememb celotne mreže (premiki, zasuki, sprememba merila), pri katerih se opazovanja in dane točke ne spremenijo.",
  ],
  defect: [
    "The observations leave {count} {count|motion|motions} of the network undetermined: {motions}.",
    "Opazovanja dopuščajo {count} {count|tako spremembo|taki spremembi|take spremembe|takih sprememb} mreže: {motions}.",
  ],
  none: [
    "Check the datum. Here the fixed points prevent every motion of the network, so $\\mathbf{N}$ has an inverse and no constraint is needed.",
    "Preverimo datum. Dane točke tu preprečijo vsak premik mreže, zato ima $\\mathbf{N}$ inverz in vezi ne potrebujemo.",
  ],
  offer: [
    "Fix some points, or use inner constraints, which keep the network as close as possible to its approximate coordinates.",
    "Določite dane točke ali pa uporabite notranje vezi, ki mrežo zadržijo čim bližje približnim koordinatam.",
  ],
  parts: [
    "The network has unconnected parts, and each can move separately.",
    "Mreža ima med seboj nepovezane dele, ki se lahko premikajo vsak zase.",
  ],
  singular: [
    "Without constraints, $\\mathbf{N}$ therefore has no inverse.",
    "Matrika $\\mathbf{N}$ zato nima inverza in potrebujemo vezi.",
  ],
  inner: [
    "For each such motion, add an inner constraint. This is an equation that stops the corrections from moving the whole network in that way.",
    "Za vsako tako spremembo dodamo notranjo vez. Vez prepreči, da bi popravki koordinat povzročili to spremembo celotne mreže.",
  ],
  overAll: [
    "Each constraint contains a sum of the corrections of several points. Include all the new points in the sum, because this makes their total variance as small as possible.",
    "V vsaki vezi nastopa vsota popravkov koordinat več točk. V vsoto vključimo vse nove točke, da bo njihova skupna varianca čim manjša.",
  ],
  overSome: [
    "Each constraint contains a sum of the corrections of several points. Include only {names} in the sum, because this makes the total variance of these points as small as possible.",
    "V vsaki vezi nastopa vsota popravkov koordinat več točk. V vsoto vključimo le izbrane točke ({names}), da bo njihova skupna varianca čim manjša.",
  ],
  choose: [
    "From the list below, take only the constraints that this network needs.",
    "S spodnjega seznama vzamemo le tiste vezi, ki jih ta mreža potrebuje.",
  ],
  rows: [
    "Write the constraints as the rows of the matrix $\\mathbf{C}$, in the same order as the equations below.",
    "Vezi v navedenem vrstnem redu zapišemo v vrstice matrike $\\mathbf{C}$.",
  ],
  lastRows: [
    "Write the constraints as the last rows of the matrix $\\mathbf{C}$, in the same order as the equations below.",
    "Vezi v navedenem vrstnem redu zapišemo v zadnje vrstice matrike $\\mathbf{C}$.",
  ],
  reduced: [
    "Subtract the centroid of these points (their mean position) from the approximate coordinates. In the equations, these differences are written with a bar. If a network has one fixed point, use that point in place of the centroid.",
    "Črta nad oznako pomeni, da približno koordinato merimo od težišča teh točk. Kadar mreža ni povsem prosta in ima eno dano točko, namesto težišča vzamemo to točko.",
  ],
  invariant: [
    "A datum is called minimal if it removes the datum defect and fixes nothing else. Different minimal datums give different coordinates and precisions, but the same residuals and tests.",
    "Datumu, ki odpravi natanko ta defekt, pravimo minimalni datum. Z drugim minimalnim datumom dobimo drugačne koordinate in natančnosti, popravki opazovanj in testi pa ostanejo enaki.",
  ],
} satisfies Texts;
