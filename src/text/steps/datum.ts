import type { Motion } from "../../core/network/motions";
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
  title: ["Datum", "Geodetski datum"],
  defect: [
    "The network can make {count} {count|motion|motions} that no observation would notice: {motions}.",
    "Mreža ima {count} {count|prostostno stopnjo, ki je|prostostni stopnji, ki ju|prostostne stopnje, ki jih|prostostnih stopenj, ki jih} opazovanja ne zaznajo: {motions}.",
  ],
  none: [
    "The fixed points stop every motion of the network. It has no datum defect, so $\\mathbf{N}$ has an inverse and no constraint is needed.",
    "Dane točke preprečijo vsak premik mreže. Defekta datuma ni, zato je $\\mathbf{N}$ obrnljiva in vezi ne potrebujemo.",
  ],
  offer: [
    "Fixed points would stop that. So would inner constraints, which keep the network as near to its approximate coordinates as can be.",
    "Take premike bi preprečile dane točke ali pa notranje vezi, ki mrežo zadržijo čim bližje približnim koordinatam.",
  ],
  parts: [
    "It falls into parts that nothing connects, and each moves by itself.",
    "Razpade na med seboj nepovezane dele, ki se premikajo vsak zase.",
  ],
  singular: [
    "This is its datum defect, and by that much the rank of $\\mathbf{N}$ falls short of $u$.",
    "To je njen defekt datuma; za toliko je rang matrike $\\mathbf{N}$ manjši od $u$.",
  ],
  inner: [
    "For each motion we add an inner constraint: taken together, the corrections must not move the network that way.",
    "Za vsako prostostno stopnjo dodamo notranjo vez: popravki približnih koordinat mreže kot celote ne smejo tako premakniti.",
  ],
  overAll: [
    "The sums run over all the adjusted points, which makes their squared corrections, and the sum of their variances, as small as can be.",
    "Seštevamo po vseh novih točkah, zato sta vsota kvadratov njihovih popravkov in vsota njihovih varianc najmanjši možni.",
  ],
  overSome: [
    "The sums run only over {names}: the corrections and variances there are as small as can be, and the other points follow.",
    "Seštevamo le po izbranih točkah ({names}): tam so popravki in variance najmanjši možni, druge točke pa jim sledijo.",
  ],
  rows: [
    "In this order they are the rows of $\\mathbf{C}$.",
    "V tem vrstnem redu so vezi vrstice matrike $\\mathbf{C}$.",
  ],
  lastRows: [
    "In this order they are the last rows of $\\mathbf{C}$.",
    "V tem vrstnem redu so vezi zadnje vrstice matrike $\\mathbf{C}$.",
  ],
  reduced: [
    "A bar marks an approximate coordinate counted from the centroid of these points, or from the fixed point if there is one.",
    "Črta nad oznako pomeni približno koordinato, reducirano na težišče teh točk oziroma na dano točko, če jo mreža ima.",
  ],
  invariant: [
    "Any other datum that stops just these motions gives other coordinates and precisions, but the same residuals and tests.",
    "Vsak drug datum, ki odpravi natanko ta defekt, daje druge koordinate in natančnosti, popravki opazovanj in testi pa ostanejo enaki.",
  ],
} satisfies Texts;
