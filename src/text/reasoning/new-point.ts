import type { Texts } from "../message";

export const STATION = {
  counts: [
    "Two numbers place the instrument, but a third is needed to say how its circle happened to be turned. So $n_0 = 3$, not 2.",
    "Položaj instrumenta določata dve števili, tretje pa mora povedati, kako je bil zasukan njegov krog. Zato je $n_0 = 3$ in ne 2.",
  ],
  weights: [
    "With a distance’s variance as $\\sigma_0^2$ the directions get huge weights, only because they are counted in radians. On the sight to $A$, one $\\sigma$ of the direction is {across} sideways, against {along} of the distance.",
    "Ker je $\\sigma_0^2$ varianca dolžine, dobijo smeri ogromne uteži, a le zato, ker jih štejemo v radianih. Na vizuri proti $A$ pomeni en $\\sigma$ smeri {across} prečno, en $\\sigma$ dolžine pa {along} vzdolžno.",
  ],
  unknowns: [
    "Besides the coordinates of $T$ there is the orientation $o_T$, the bearing of the circle’s zero. Nobody wants it, but without it a direction could not be compared with coordinates.",
    "Poleg koordinat točke $T$ je neznanka še orientacijski kot $o_T$, smerni kot ničle na krogu. Sam po sebi nas ne zanima, a brez njega smeri ne bi mogli primerjati s koordinatami.",
  ],
  equations: [
    "A direction is the bearing from $T$ to the target, less the orientation. A distance follows from the coordinate differences by Pythagoras’ theorem.",
    "Smer je smerni kot od $T$ proti vizirani točki, zmanjšan za orientacijski kot. Dolžina sledi iz koordinatnih razlik po Pitagorovem izreku.",
  ],
  slopes: [
    "A distance responds only to a move of $T$ along its sight, and a direction only to a move across it, the less the longer the sight. The orientation turns all directions alike and no distance, hence the last column.",
    "Dolžina se odzove le na premik točke $T$ vzdolž vizure, smer pa le na premik prečno nanjo, in to tem manj, čim daljša je vizura. Orientacijski kot enako zasuka vse smeri, na dolžine pa ne vpliva, od tod zadnji stolpec.",
  ],
  residuals: [
    "Counted in its own $\\sigma$, the largest residual is that of {name}: {ratio}. It is the observation that agrees least with the place that all six give together.",
    "Glede na svoj $\\sigma$ ima največji popravek opazovanje {name}: {ratio}. To opazovanje se najslabše ujema s položajem, ki ga določa vseh šest skupaj.",
  ],
  result: [
    "$T$ is known to {major} in its worst direction and to {minor} in its best, while a single distance is good to {single}. Each sight holds the point both along and across itself, and sights spread around the horizon hold it evenly.",
    "Točka $T$ je v najslabši smeri določena na {major}, v najboljši pa na {minor}, medtem ko je natančnost ene dolžine {single}. Vsaka vizura drži točko vzdolžno in prečno, po obzorju razporejene vizure pa jo držijo enakomerno.",
  ],
  ideaUnknowns: [
    "where the instrument stands, and how its circle is turned",
    "kje instrument stoji in kako je zasukan njegov krog",
  ],
  ideaDirection: [
    "the bearing to {point}, as the turned circle reads it",
    "smerni kot proti {point}, kakor ga kaže zasukani krog",
  ],
  ideaDistance: ["Pythagoras’ theorem between $T$ and {point}", "Pitagorov izrek med $T$ in {point}"],
} satisfies Texts;
