import type { Texts } from "../message";

export const START = {
  leftOut: [
    "Where the task gives no approximate value, choose one yourself.",
    "Naloga ne podaja vseh približnih vrednosti, zato manjkajoče izberemo sami.",
  ],
  forFirst: [
    "Where the task gives no approximate value, one was chosen for the first iteration.",
    "Približne vrednosti, ki jih naloga ne podaja, smo izbrali za prvo iteracijo.",
  ],
  pair: ["{name} from {equation}", "{name} iz {equation}"],
  equation: [
    "Put the measured values into an equation that has only one unknown left, and solve it: {pairs}.",
    "Merjene vrednosti vstavimo v enačbo, v kateri ostane le ena neznanka, in to neznanko izrazimo: {pairs}.",
  ],
  zero: [
    "Take zero for {names}. The equations are linear, so any approximate value gives the same solution.",
    "Za {names} vzamemo vrednost 0. Enačbe so linearne, zato vsaka približna vrednost da isto rešitev.",
  ],
  fit: [
    "The equations are linear in {names}, so a first fit to the measured values, rounded, gives the approximate values.",
    "Enačbe so linearne v {names}, zato približne vrednosti dobimo s predhodnim prilagajanjem meritvam in jih zaokrožimo.",
  ],
  search: [
    "For {names}, a numerical search found what fits the measurements best, and the result was rounded. By hand, you would read it from a sketch.",
    "Za {names} smo z numeričnim iskanjem našli rešitev, ki se meritvam najbolje prilega, in jo zaokrožili. Pri ročnem računu bi jo odčitali s skice.",
  ],
  positive: [
    "For {names}, a numerical search found solutions of opposite signs that fit equally well. The positive one was taken. If you want another, give its approximate values.",
    "Za {names} smo z numeričnim iskanjem našli enako dobre rešitve z nasprotnimi predznaki. Izbrali smo pozitivno. Če želite drugo, podajte njene približne vrednosti.",
  ],
} satisfies Texts;
