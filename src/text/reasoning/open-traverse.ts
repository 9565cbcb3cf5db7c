import type { Texts } from "../message";

export const LEGS = {
  errorless: [
    "Only the legs and the angles are observations. The coordinates of $A$ and $B$ are taken as errorless, so they stay out of the vector, whose letter $\\mathbf{x}$ has nothing to do with the coordinate $x$.",
    "Opazovanja so le stranice in koti. Koordinate točk $A$ in $B$ jemljemo kot dane, brez pogreškov, zato jih v vektorju ni; njegova oznaka $\\mathbf{x}$ nima nobene zveze s koordinato $x$.",
  ],
  counts: [
    "Each new point has two coordinates and was reached by two measurements, so $m = n$. Nothing is redundant and there is nothing to adjust: the only question is how the errors carry over.",
    "Vsaka nova točka ima dve koordinati, določili pa smo jo z dvema meritvama, zato je $m = n$. Nadštevilnih opazovanj ni in ni česa izravnati: zanima nas le, kako se pogreški prenesejo.",
  ],
  functions: [
    "Bearings $\\nu$ run clockwise from north, so a leg advances by $d \\sin\\nu$ to the east ($y$) and $d \\cos\\nu$ to the north ($x$). Each point is written all the way from $B$. Starting from the point before it, as if that were known, would hide the errors it has already collected.",
    "Smerne kote $\\nu$ štejemo od severa v smeri urnega kazalca, zato nas stranica premakne za $d \\sin\\nu$ proti vzhodu ($y$) in za $d \\cos\\nu$ proti severu ($x$). Vsako točko izrazimo vse od $B$ naprej. Če bi začeli v prejšnji točki, kakor da je dana, bi prezrli pogreške, ki jih je ta že nabrala.",
  ],
  bearings: [
    "The first bearing comes from the known coordinates. At each station the instrument looks back along the last leg, which differs from its bearing by half a turn, and then turns clockwise by $\\beta$. So an angle enters every later bearing too.",
    "Prvi smerni kot izračunamo iz danih koordinat. Na vsakem stojišču viziramo nazaj po zadnji stranici, torej v smeri, ki se od njenega smernega kota razlikuje za pol obrata, nato pa se v smeri urnega kazalca zasukamo za $\\beta$. Vsak kot zato vstopa tudi v vse poznejše smerne kote.",
  ],
  levers: [
    "A point does not depend on what was measured after it, hence the zeros. An error in a distance slides the rest of the traverse along that leg, so those entries are sines and cosines. An error in an angle swings the rest about its station, so those entries are lever arms, in metres. One $\\sigma$ of $d_1$ moves {last} by {slide}; one $\\sigma$ of $\\beta_1$, on an arm of {arm}, moves it by {swing}.",
    "Točka ni odvisna od tega, kar smo izmerili za njo, od tod ničle. Pogrešek dolžine premakne preostanek poligona vzdolž te stranice, zato so ti elementi sinusi in kosinusi. Pogrešek kota zasuka preostanek okoli stojišča, zato so ti elementi ročice v metrih. En $\\sigma$ dolžine $d_1$ premakne točko {last} za {slide}, en $\\sigma$ kota $\\beta_1$ pa jo na ročici {arm} premakne za {swing}.",
  ],
  correlated: [
    "The observations were independent, but the coordinates are not: a later point inherits every error of an earlier one. The strongest tie between two points is {rho}, between {first} and {second}.",
    "Opazovanja so bila neodvisna, koordinate pa niso: poznejša točka podeduje vse pogreške prejšnje. Najmočnejša korelacija med dvema točkama je {rho}, in sicer med {first} in {second}.",
  ],
  worst: [
    "{worst} is the least precise point: $\\sqrt{\\sigma_y^2 + \\sigma_x^2}$ is {most} there, against {least} at {best}. It collects the errors of all the legs and angles before it.",
    "Najmanj natančna je točka {worst}: $\\sqrt{\\sigma_y^2 + \\sigma_x^2}$ tam znaša {most}, v točki {best} pa {least}. V njej se zberejo pogreški vseh stranic in kotov pred njo.",
  ],
  culprit: [
    "The largest part of the variance of {worst}, {share}, comes from {name}, so that is the measurement to improve first.",
    "Največji del variance točke {worst}, {share}, prispeva {name}, zato bi najprej izboljšali to meritev.",
  ],
  moral: [
    "Nothing here would reveal a blunder, either. That is why an open traverse is kept short, and closed on a known point where possible.",
    "Tudi grobega pogreška tu nič ne bi razkrilo. Zato naj bo slepi poligon kratek, in če se le da, ga zaključimo na dani točki.",
  ],
  ideaEast: [
    "the known station, and the eastward parts of the legs up to {point}",
    "dano stojišče in vzhodne komponente stranic do točke {point}",
  ],
  ideaNorth: [
    "the known station, and the northward parts of the legs up to {point}",
    "dano stojišče in severne komponente stranic do točke {point}",
  ],
  ideaFirstBearing: ["the bearing between the two known points", "smerni kot med danima točkama"],
  ideaBearing: [
    "the bearing of the leg before, carried on by the angle at the station",
    "smerni kot prejšnje stranice, prenesen s kotom na stojišču",
  ],
  independent: [
    "Each leg and each angle is measured on its own, so no two errors are related, and only the diagonal is filled. An angle’s $\\sigma$ goes into radians before it is squared, because the derivatives of sine and cosine hold for radians.",
    "Vsako stranico in vsak kot merimo posebej, zato pogreški niso korelirani in matrika je diagonalna. Standardni odklon kota pred kvadriranjem pretvorimo v radiane, saj odvoda sinusa in kosinusa veljata za radiane.",
  ],
} satisfies Texts;
