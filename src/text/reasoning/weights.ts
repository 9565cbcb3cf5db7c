import type { Texts } from "../message";

export const WHY_WEIGHTS = {
  silence: [
    "When a task is silent, assume the least: no observation is better than the other, and neither influences the other. The size of $\\sigma$ stays unknown, and will turn out not to matter.",
    "Kadar naloga o tem ne pove ničesar, privzamemo čim manj: nobeno opazovanje ni boljše od drugega in nobeno ne vpliva na drugo. Velikost $\\sigma$ ostane neznana in izkazalo se bo, da ni pomembna.",
  ],
  finer: [
    "Take care with the wording: the more precise observation has the smaller deviation. “Twice as precise” means half the $\\sigma$.",
    "Pazite na izražanje: natančnejše opazovanje ima manjši standardni odklon. »Dvakrat natančneje« pomeni pol manjši $\\sigma$.",
  ],
  converted: [
    "The equations that these weights will serve are written in metres and radians, so the deviations are converted first and squared afterwards. No correlation is given, so the rest of the matrix is zero.",
    "Enačbe, v katerih bomo te uteži uporabili, so zapisane v metrih in radianih, zato odklona najprej pretvorimo in šele nato kvadriramo. Korelacija ni podana, zato sta druga elementa enaka nič.",
  ],
  shared: [
    "A correlation says that the two errors have a common cause, such as one instrument or the same air. With $\\rho > 0$ they tend to have the same sign, with $\\rho < 0$ opposite signs.",
    "Korelacija pove, da imata pogreška skupen vzrok, na primer isti instrument ali isto ozračje. Pri $\\rho > 0$ sta pogosteje enakega predznaka, pri $\\rho < 0$ nasprotnega.",
  ],
  asUnit: [
    "Here $\\sigma_0^2$ is the variance of {name}. That makes {name} the yardstick: its cofactor will be 1, and the other observation is measured against it.",
    "Tu je $\\sigma_0^2$ varianca opazovanja {name}. To opazovanje je zato merilo: njegov kofaktor bo 1, drugo pa primerjamo z njim.",
  ],
  forWhole: [
    "This value is a convenient one: it makes every entry of $\\mathbf{P}$ a whole number. Choose another in the form, and all of them change by one factor.",
    "Ta vrednost je priročna: z njo so vsi elementi matrike $\\mathbf{P}$ cela števila. Če v obrazcu izberete drugo, se vsi spremenijo za isti faktor.",
  ],
  diagonal: [
    "A diagonal matrix is inverted entry by entry, so each weight is the reference variance over the observation’s own:",
    "Diagonalno matriko invertiramo po elementih, zato je vsaka utež količnik referenčne variance in variance opazovanja:",
  ],
  full: [
    "This matrix is not diagonal, so it must be inverted as a whole. For a $2 \\times 2$ matrix, swap the diagonal entries, change the sign of the other two, and divide by the determinant:",
    "Ta matrika ni diagonalna, zato jo moramo invertirati kot celoto. Pri matriki $2 \\times 2$ zamenjamo diagonalna elementa, drugima dvema spremenimo predznak in vse delimo z determinanto:",
  ],
  setUps: [
    "A levelling line is a chain of set-ups of about equal length, each adding an error of its own. Independent variances add, so a line’s variance is proportional to its length $d_i$. No $\\sigma$ is needed: the weight is simply $p_i = 1/d_i$.",
    "Nivelmanska linija je zaporedje stojišč s približno enako dolgimi vizurami, vsako stojišče pa doda svoj pogrešek. Variance neodvisnih pogreškov se seštevajo, zato je varianca linije sorazmerna z njeno dolžino $d_i$. Odklonov ne potrebujemo: utež je kar $p_i = 1/d_i$.",
  ],
  equalLesson: [
    "Equally precise, uncorrelated observations have equal weights, and with $\\sigma_0^2 = \\sigma^2$ the weight matrix is the identity. Remember that this was assumed, not found: for a distance and an angle it sets a metre equal to a radian, so use real deviations whenever you have them.",
    "Enako natančna in nekorelirana opazovanja imajo enake uteži, pri $\\sigma_0^2 = \\sigma^2$ pa je matrika uteži enotska. To smo privzeli, ne ugotovili: pri dolžini in kotu s tem meter izenačimo z radianom, zato uporabite dejanske odklone, kadar jih imate.",
  ],
  squared: [
    "The deviation of {worse} is {ratio} times that of {better}, so {better} weighs {square} times as much: weights go with the inverse square of the deviations.",
    "Odklon opazovanja {worse} je {ratio}-kratnik odklona opazovanja {better}, zato ima slednje {square}-kratno utež: uteži so obratno sorazmerne s kvadrati odklonov.",
  ],
  sigmaCancels: [
    "The unknown $\\sigma$ cancels, so the ratio was all we needed.",
    "Neznani $\\sigma$ se okrajša, zato je razmerje povsem zadoščalo.",
  ],
  unitCancels: [
    "The unit cancels, so working in radians would have given the same weights with more effort.",
    "Enota se okrajša, zato bi v radianih dobili iste uteži, le z več truda.",
  ],
  mixedLesson: [
    "The two weights have different units, so their ratio, {ratio}, does not say which measurement is better. That depends on the length of the sight: at {range} the angle’s error moves the point just as far as the distance’s, and beyond that the angle is the weaker one.",
    "Uteži imata različni enoti, zato njuno razmerje, {ratio}, ne pove, katera meritev je boljša. To je odvisno od dolžine vizure: pri {range} pogrešek kota premakne točko prav toliko kot pogrešek dolžine, pri daljši vizuri pa prevlada pogrešek kota.",
  ],
  correlatedLesson: [
    "With a correlation, $p_i = \\sigma_0^2/\\sigma_i^2$ no longer holds: the diagonal of $\\mathbf{P}$ is larger by the factor $1/(1 - \\rho^2)$ = {factor}. The entries beside it have the opposite sign to $\\rho$, which keeps an error that both observations share from being counted twice.",
    "Pri koreliranih opazovanjih zveza $p_i = \\sigma_0^2/\\sigma_i^2$ ne velja več: diagonala matrike $\\mathbf{P}$ je večja za faktor $1/(1 - \\rho^2)$ = {factor}. Elementa zunaj nje imata nasproten predznak kot $\\rho$, zato pogreška, ki je opazovanjema skupen, ne štejemo dvakrat.",
  ],
  levellingLesson: [
    "The line of {longer} is {ratio} times as long, so the other weighs {ratio} times as much. This ratio is not squared, because a line’s length already stands for a variance: the deviations differ only by the factor {root}.",
    "Linija opazovanja {longer} ima {ratio}-kratno dolžino, zato ima drugo opazovanje {ratio}-kratno utež. Tega razmerja ne kvadriramo, ker dolžina linije že pomeni varianco: odklona se razlikujeta le za faktor {root}.",
  ],
  shareUnit: [
    "Both observations have this variance, so both cofactors will be 1.",
    "To varianco imata obe opazovanji, zato bosta oba kofaktorja enaka 1.",
  ],
  alike: [
    "Here the two are alike, and so are their weights. Change one in the form, and watch how the ratio of the weights follows.",
    "Tu sta opazovanji enakovredni, zato sta enaki tudi uteži. Spremenite eno v obrazcu in opazujte, kako se spreminja razmerje uteži.",
  ],
  uncorrelatedLesson: [
    "With $\\rho = 0$ the matrices are diagonal again, and each weight depends on its own observation alone.",
    "Pri $\\rho = 0$ so matrike spet diagonalne in vsaka utež je odvisna le od svojega opazovanja.",
  ],
} satisfies Texts;
