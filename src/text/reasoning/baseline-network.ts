import type { Texts } from "../message";

export const BASELINE_NETWORK_REASONS = {
  redundancy: [
    "One vector for each new point would be enough. The other two vectors are redundant, with three observations each.",
    "Za vsako novo točko bi zadoščal en vektor. Preostala dva vektorja sta nadštevilna, vsak s tremi opazovanji.",
  ],
  blocks: [
    "Put the covariance matrix of each vector on the diagonal of $\\boldsymbol{\\Sigma}$, as one block. Different vectors are uncorrelated.",
    "Kovariančno matriko vsakega vektorja vpišemo kot blok na diagonalo matrike $\\boldsymbol{\\Sigma}$. Različni vektorji med seboj niso korelirani.",
  ],
  unknowns: [
    "Take the three coordinates of each new point as the unknowns. The vectors determine the orientation and the scale of the network, so no further unknowns are needed.",
    "Za neznanke izberemo tri koordinate vsake nove točke. Orientacija in merilo mreže sta določena z vektorji, zato zanju ne potrebujemo neznank.",
  ],
  design: [
    "The matrix $\\mathbf{B}$ contains only 0, 1 and −1, because each observation is a difference of two coordinates, as in levelling.",
    "V matriki $\\mathbf{B}$ so le 0, 1 in −1, saj je vsako opazovanje razlika dveh koordinat, tako kot pri nivelmanu.",
  ],
  correlations: [
    "All the vectors have the same covariance matrix. As long as this is so, the values in the matrix do not affect the adjusted coordinates. These values affect only the precisions and the tests.",
    "Vsi vektorji imajo isto kovariančno matriko. Če bi vsem pripisali kako drugo skupno matriko, bi dobili iste koordinate. Spremenile bi se le njihove natančnosti in rezultati testov.",
  ],
  heights: [
    "The standard deviation of $z$ is {ratio} times that of $x$, the same ratio as in the measured vectors. With GNSS the height is usually the least precise coordinate, because all the satellites are above the horizon.",
    "Standardni odklon koordinate $z$ je {ratio}-krat tolikšen kot odklon koordinate $x$. V enakem razmerju sta odklona teh dveh komponent merjenih vektorjev. Pri GNSS je višina navadno najmanj natančna, saj so vsi sateliti nad obzorjem.",
  ],
  unusualHeights: [
    "With these data, $z$ is about as precise as $x$, or more precise. That is unusual with GNSS. The height is usually the least precise coordinate, because all the satellites are above the horizon.",
    "Pri teh podatkih je koordinata $z$ približno tako natančna kot $x$ ali še natančnejša. Pri GNSS je to neobičajno. Višina je navadno najmanj natančna, saj so vsi sateliti nad obzorjem.",
  ],
  unknownsIdea: ["the three coordinates of each new point", "tri koordinate vsake nove točke"],
  equationIdea: ["the component as a difference of two coordinates", "komponenta kot razlika dveh koordinat"],
} satisfies Texts;
