import type { Texts } from "./message";

export const START = {
  lede: [
    "Start from the small problem that is most like yours and type over it, or from empty tables. You can also drop a problem file, a table or a GNU Gama file on this page.",
    "Izberite majhno nalogo, ki je najbolj podobna vaši, in vanjo vpišite svoje podatke ali pa začnite s praznimi preglednicami. Na stran lahko tudi spustite datoteko z nalogo, preglednico ali datoteko GNU Gama.",
  ],
  empty: ["Empty tables", "Prazne preglednice"],
  emptyOf: ["{kind}: empty tables", "{kind}: prazne preglednice"],
} satisfies Texts;

export const STARTER_TITLES = {
  rectangleErrors: ["Error of an area", "Pogrešek površine"],
  twoWeights: ["A distance and an angle", "Dolžina in kot"],
  triangleArea: ["Area of a triangle", "Površina trikotnika"],
  correlatedDistance: ["Distance, with a covariance matrix", "Dolžina s kovariančno matriko"],
  heightDesign: ["Height of a tower", "Višina stolpa"],
  meanOfLengths: ["One length, three times", "Trikrat merjena dolžina"],
  meanOfAngles: ["An angle, with weights", "Kot z utežmi"],
  levellingLoop: ["Levelling loop", "Nivelmanska zanka"],
  straightLine: ["Straight line", "Premica"],
  knownArea: ["Rectangle with a constraint", "Pravokotnik z vezjo"],
  triangleAngles: ["Angles of a triangle", "Koti trikotnika"],
  rightTriangle: ["Right triangle", "Pravokotni trikotnik"],
  lineInBoth: ["Line, with x and y measured", "Premica z merjenima x in y"],
  levellingBook: ["Levelling", "Nivelman"],
  traverse: ["Traverse", "Poligon"],
  arcSection: ["New point from distances", "Nova točka iz dolžin"],
} satisfies Texts;

export const NEXT = {
  known: ["{table}: {list}", "{table}: {list}"],
  next: ["Next", "Naslednji korak"],
  appears: [
    "The worked solution appears here as soon as the problem is complete.",
    "Rešitev se prikaže tu, ko bo naloga popolna.",
  ],
  observations: [
    "Type the observations: for each a name and a value with its unit, and its precision if the task gives one.",
    "Vpišite opazovanja: za vsako ime in vrednost z enoto ter natančnost, če jo naloga podaja.",
  ],
  value: ["Give {name} its value, with the unit.", "Vpišite vrednost za {name}, skupaj z enoto."],
  precision: [
    "Give {name} its precision, as the other observations have one. If it has no error, make it a constant.",
    "Vpišite natančnost opazovanja {name}, saj jo imajo tudi druga. Če nima pogreška, ga prestavite med konstante.",
  ],
  results: [
    "Under Results, name what is to be computed and write its formula as on paper.",
    "Med iskanimi količinami poimenujte, kar je treba izračunati, in formulo zapišite kot na papirju.",
  ],
  unknowns: [
    "Name the unknowns: as many as would just determine the problem.",
    "Poimenujte neznanke: toliko, kolikor jih potrebujete za enolično rešitev.",
  ],
  observationEquations: [
    "Write an equation in the unknowns for {count|the observation|each of the observations} {names}, such as {example}.",
    "Za {count|opazovanje|opazovanji|opazovanja|opazovanja} {names} zapišite enačbo z neznankami, na primer {example}.",
  ],
  conditions: [
    "Write the conditions that the observations must meet, one for each observation beyond the necessary ones.",
    "Zapišite pogoje, ki jih morajo opazovanja izpolniti: po enega za vsako nadštevilno opazovanje.",
  ],
  generalEquations: [
    "Name the unknowns, and write the equations that tie them to the observations.",
    "Poimenujte neznanke in zapišite enačbe, ki jih povezujejo z opazovanji.",
  ],
  points: [
    "List the points, with coordinates or heights for the fixed ones.",
    "Naštejte točke; danim pripišite koordinate ali višine.",
  ],
  fieldBook: [
    "Type or paste the observations of the field book.",
    "Vpišite ali prilepite opazovanja iz terenskega zapisnika.",
  ],
} satisfies Texts;
