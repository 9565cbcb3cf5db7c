import type { Texts } from "../message";

export const WHY_WEIGHTS = {
  silence: [
    "**If no precisions are given, take them as equal**, each with the standard deviation $\\sigma$. If no correlation is given, take it as zero. The variances go on the diagonal of $\\boldsymbol{\\Sigma}$.",
    "**Če natančnosti niso podane, privzamemo, da so enake**, in standardni odklon označimo s $\\sigma$. Če korelacija ni podana, privzamemo, da je nič. Na diagonalo matrike $\\boldsymbol{\\Sigma}$ vpišemo variance.",
  ],
  finer: [
    "The more precise observation has the smaller standard deviation: “twice as precise” means half the $\\sigma$.",
    "Natančnejše opazovanje ima manjši standardni odklon: »dvakrat natančneje« pomeni pol manjši $\\sigma$.",
  ],
  shared: [
    "Errors with a common cause, such as the same instrument, are correlated. With $\\rho > 0$ two errors tend to have the same sign. With $\\rho < 0$ they tend to have opposite signs.",
    "Pogreški so korelirani, če imajo skupen vzrok, na primer isti instrument. Pri $\\rho > 0$ imajo pogosteje enak predznak, pri $\\rho < 0$ pa nasprotnega.",
  ],
  asUnit: [
    "Here $\\sigma_0^2$ is the variance of {name}, so the cofactor of {name} will be 1.",
    "Tu je $\\sigma_0^2$ varianca opazovanja {name}, zato bo njegov kofaktor 1.",
  ],
  forWhole: [
    "With this value, every entry of $\\mathbf{P}$ will be a whole number.",
    "Pri tako izbrani referenčni varianci bodo vsi elementi matrike $\\mathbf{P}$ cela števila.",
  ],
  diagonal: [
    "$\\mathbf{Q}$ is diagonal, so invert each diagonal entry separately:",
    "Matrika $\\mathbf{Q}$ je diagonalna, zato vzamemo obratno vrednost vsakega diagonalnega elementa:",
  ],
  full: [
    "$\\mathbf{Q}$ is not diagonal, so **invert it as a whole matrix**. For a $2 \\times 2$ matrix, swap the diagonal entries, change the sign of the other two, and divide by the determinant:",
    "Matrika $\\mathbf{Q}$ ni diagonalna, zato jo **invertiramo kot celoto**. Pri matriki $2 \\times 2$ zamenjamo diagonalna elementa, drugima dvema spremenimo predznak in vse delimo z determinanto:",
  ],
  setUps: [
    "Each instrument set-up adds its own variance, and the number of set-ups is proportional to the length of the line.",
    "Vsako stojišče prispeva svojo varianco, število stojišč pa je sorazmerno z dolžino linije.",
  ],
  equalLesson: [
    "Equally precise, uncorrelated observations have equal weights. With $\\sigma_0^2 = \\sigma^2$ the weight matrix is the identity matrix. Assume equal precision only when the task gives no standard deviations.",
    "Enako natančna in nekorelirana opazovanja imajo enake uteži. Pri $\\sigma_0^2 = \\sigma^2$ je matrika uteži enotska. Enako natančnost privzamemo le, kadar naloga ne podaja standardnih odklonov.",
  ],
  squared: [
    "A weight is inversely proportional to the square of the standard deviation. The standard deviation of {worse} is {ratio} times that of {better}, so {better} has {square} times the weight.",
    "Utež je obratno sorazmerna s kvadratom standardnega odklona. Opazovanje {worse} ima {ratio}-krat večji standardni odklon kot {better}, zato ima {square}-krat manjšo utež.",
  ],
  sigmaCancels: [
    "The unknown $\\sigma$ cancels, so you need only the ratio of the standard deviations.",
    "Neznani $\\sigma$ se okrajša, zato zadošča, da poznamo razmerje.",
  ],
  unitCancels: [
    "The unit cancels, so radians would give the same weights.",
    "Enota se okrajša, zato bi v radianih dobili iste uteži.",
  ],
  mixedLesson: [
    "The ratio of the weights, {ratio}, does not tell you which measurement is better, because the distance is in metres and the angle is in radians. To compare the measurements, suppose that they determine a new point, and that each is wrong by one standard deviation. If the point is {range} away, the two errors move it by the same amount. If the point is farther away, the error of the angle moves it more than the error of the distance does.",
    "Razmerje uteži, {ratio}, ne pove, katera meritev je boljša, saj je ena v metrih, druga pa v radianih. Recimo, da z dolžino in kotom določamo novo točko in da sta njuna pogreška enaka svojima standardnima odklonoma. Če je nova točka oddaljena {range}, jo oba pogreška premakneta enako daleč. Pri večji oddaljenosti jo bolj premakne pogrešek kota.",
  ],
  correlatedLesson: [
    "For correlated observations, do not use $p_i = \\sigma_0^2/\\sigma_i^2$. The diagonal entries of $\\mathbf{P}$ are $1/(1 - \\rho^2)$ = {factor} times as large as the values from that formula. The entries off the diagonal are negative if $\\rho$ is positive, and positive if $\\rho$ is negative.",
    "Pri koreliranih opazovanjih zveza $p_i = \\sigma_0^2/\\sigma_i^2$ ne velja. Diagonalna elementa matrike $\\mathbf{P}$ sta za faktor $1/(1 - \\rho^2)$ = {factor} večja, kot bi ju dobili po tej zvezi. Elementa zunaj diagonale imata nasproten predznak kot $\\rho$.",
  ],
  levellingLesson: [
    "The levelling line for {longer} is {ratio} times as long as the other line, so the shorter line has {ratio} times the weight. The standard deviation grows with the square root of the length, so for the longer line it is only {root} times as large.",
    "Opazovanje {longer} ima {ratio}-krat daljšo linijo, zato ima {ratio}-krat manjšo utež. Njegov standardni odklon je le {root}-krat večji, saj narašča s korenom dolžine.",
  ],
  shareUnit: [
    "Both observations have this variance, so both cofactors will be 1.",
    "Tu je $\\sigma_0^2$ varianca obeh opazovanj, zato bosta oba kofaktorja enaka 1.",
  ],
  alike: [
    "The two observations are equally precise, so their weights are equal.",
    "Opazovanji sta enako natančni, zato sta njuni uteži enaki.",
  ],
  uncorrelatedLesson: [
    "With $\\rho = 0$ the observations are uncorrelated. The matrices are diagonal, and each weight is $p_i = \\sigma_0^2/\\sigma_i^2$.",
    "Pri $\\rho = 0$ opazovanji nista korelirani. Matrike so diagonalne in vsaka utež je $p_i = \\sigma_0^2/\\sigma_i^2$.",
  ],
} satisfies Texts;
