import type { Texts } from "../message";

export const STATION = {
  counts: [
    "Two coordinates give the position of the instrument, and a third number gives the orientation of its horizontal circle. So $n_0 = 3$, not 2.",
    "Za položaj instrumenta potrebujemo dve koordinati, za orientacijo horizontalnega kroga pa še eno število. Zato je $n_0 = 3$ in ne 2.",
  ],
  weights: [
    "The weights of directions and distances cannot be compared directly, because directions are in radians. An error of one standard deviation in the direction to $A$ means a shift of {across} across the line of sight. The standard deviation of the distance to $A$ is {along}.",
    "Uteži smeri in dolžin ne moremo neposredno primerjati, ker so smeri v radianih. En standardni odklon smeri proti $A$ pomeni premik za {across} prečno na vizuro. Standardni odklon dolžine do $A$ je {along}.",
  ],
  unknowns: [
    "Besides the coordinates of $T$, **the orientation $o_T$ is an unknown too**. It is the bearing of the zero of the horizontal circle.",
    "Poleg koordinat točke $T$ je **neznanka tudi orientacijski kot $o_T$**. Ta kot štejemo od severa do ničle na horizontalnem krogu.",
  ],
  equations: [
    "A direction is the bearing from $T$ to the target minus the orientation. A distance follows from the coordinate differences by Pythagoras’ theorem.",
    "Smer je smerni kot od $T$ proti vizirani točki minus orientacijski kot. Dolžino dobimo iz koordinatnih razlik po Pitagorovem izreku.",
  ],
  slopes: [
    "The last column of the matrix $\\mathbf{B}$ is for the orientation, which affects all directions equally, and does not affect the distances.",
    "Zadnji stolpec pripada orientacijskemu kotu. Ta enako vpliva na vse smeri, na dolžine pa ne vpliva.",
  ],
  result: [
    "The standard deviation of $T$ is between {minor} and {major}, depending on the direction. These two values differ least when the known points are spread around the horizon.",
    "Standardni odklon točke $T$ znaša {minor} vzdolž male polosi elipse pogreškov in {major} vzdolž velike. Razlika med tema vrednostma je najmanjša, kadar so dane točke razporejene po vsem obzorju.",
  ],
  ideaUnknowns: [
    "the position of the instrument and the orientation of its circle",
    "položaj instrumenta in orientacija njegovega kroga",
  ],
  ideaDirection: [
    "the bearing to {point} and the orientation of the circle",
    "smerni kot proti {point} in orientacija kroga",
  ],
  ideaDistance: ["Pythagoras’ theorem between $T$ and {point}", "Pitagorov izrek med $T$ in {point}"],
} satisfies Texts;
