import type { Texts } from "../message";

export const SIMILAR = {
  ideaUnknowns: [
    "two numbers for the scale and the rotation together, and the centroid’s two coordinates in the target system",
    "dve števili, ki skupaj podajata merilo in zasuk, ter koordinati težišča v ciljnem sistemu",
  ],
  ideaCentroid: ["the mean of this coordinate of the three common points", "sredina te koordinate treh veznih točk"],
  ideaRow: [
    "the reduced local coordinates, turned, scaled and then shifted",
    "reducirane lokalne koordinate, zasukane, pomnožene z merilom in nato premaknjene",
  ],
  ideaScale: [
    "how many times longer a distance is in the target system",
    "kolikokrat daljša je razdalja v ciljnem sistemu",
  ],
  ideaRotation: [
    "the angle that the transformation adds to every bearing",
    "kot, ki ga transformacija prišteje vsakemu smernemu kotu",
  ],
  ideaNewPoint: [
    "the transformation’s equation, with the local coordinates of the new point",
    "enačba transformacije z lokalnima koordinatama nove točke",
  ],
  counts: [
    "Two common points, or four coordinates, determine a similarity transformation. The new points have no measurements, so they are not counted.",
    "Podobnostna transformacija je določena z dvema veznima točkama, torej s štirimi koordinatami. Novi točki nimata meritev, zato ju ne štejemo.",
  ],
  unknowns: [
    "Take $a = m\\cos\\alpha$ and $b = m\\sin\\alpha$ as unknowns, because the equations are then linear. The other two unknowns are the centroid’s coordinates in the target system.",
    "Za neznanki vzamemo $a = m\\cos\\alpha$ in $b = m\\sin\\alpha$, saj so tako enačbe linearne. Drugi dve neznanki sta koordinati težišča v ciljnem sistemu.",
  ],
  diagonal: [
    "The reduced coordinates add up to zero, so $\\mathbf{N}$ is diagonal. To invert it, take the reciprocal of each diagonal entry.",
    "Vsota reduciranih koordinat je nič, zato je matrika $\\mathbf{N}$ diagonalna. Invertiramo jo tako, da vzamemo obratno vrednost vsakega diagonalnega elementa.",
  ],
  result: [
    "The standard deviation of the coordinates is {first} for point 1, and {second} for point 2. The further a new point is from the centroid, the more the errors of the scale and the rotation move it.",
    "Standardni odklon koordinat točke 1 je {first}, točke 2 pa {second}. Dlje ko je nova točka od težišča, bolj nanjo vplivata pogreška merila in zasuka.",
  ],
} satisfies Texts;
