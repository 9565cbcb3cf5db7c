import type { QuantityId } from "../../core/worksheet/catalogue";
import type { Message } from "../message";

const SIZE: Message = [
  "Give the number of rows first, and then the number of columns. Each equation has a row in $\\mathbf{B}$, and each unknown has a column; $\\mathbf{N}$ and $\\mathbf{t}$ have a row for each unknown.",
  "Najprej navedite število vrstic in nato število stolpcev. V matriki $\\mathbf{B}$ ima vsaka enačba svojo vrstico in vsaka neznanka svoj stolpec; $\\mathbf{N}$ in $\\mathbf{t}$ imata po eno vrstico za vsako neznanko.",
];

const HOW_TO_COUNT: Partial<Record<QuantityId, Message>> = {
  n: [
    "Count every measured value once. A point with two measured coordinates counts twice, and a value that is given without error does not count.",
    "Vsako merjeno vrednost štejte enkrat. Točka z dvema merjenima koordinatama šteje dvakrat, vrednosti, ki so podane brez pogreška, pa ne štejejo.",
  ],
  n0: [
    "Count only the observations that you need to solve the task without any check. First use what is known without measuring, such as a right angle or a given height. You need no observation for that.",
    "Štejte le opazovanja, ki jih potrebujete, da nalogo rešite brez vsake kontrole. Upoštevajte, kar je znano brez merjenja, na primer pravi kot ali dano višino. Za to opazovanja ne potrebujete.",
  ],
  r: [
    "Subtract the number of necessary observations from the number of all observations: $r = n - n_0$.",
    "Od števila vseh opazovanj odštejte število nujno potrebnih: $r = n - n_0$.",
  ],
  u: [
    "Count the unknowns. Each unknown coordinate, height or orientation is one, and known values do not count.",
    "Preštejte neznanke. Vsaka neznana koordinata, višina ali orientacija je ena neznanka, znane vrednosti pa ne štejejo.",
  ],
  c: [
    "Count one equation for each redundant observation, and one for each unknown that no constraint fixes.",
    "Štejte po eno enačbo za vsako nadštevilno opazovanje in po eno za vsako neznanko, ki je ne določa vez.",
  ],
  d: ["Count the constraints on the unknowns.", "Preštejte vezi med neznankami."],
  m: [
    "Count the quantities that the task asks for. Each coordinate of a point counts separately.",
    "Preštejte količine, ki jih naloga zahteva. Vsaka koordinata točke šteje posebej.",
  ],
  sharing: [
    "Count only the observations whose standard deviation you have to find.",
    "Štejte le opazovanja, ki jim morate standardni odklon šele določiti.",
  ],
  xSize: [
    "The vector of unknowns has one row for each unknown, and one column.",
    "Vektor neznank ima po eno vrstico za vsako neznanko in en stolpec.",
  ],
  BSize: SIZE,
  NSize: SIZE,
  tSize: SIZE,
};

const ANY_COUNT: Message = ["Count them in the task.", "Preštejte jih v nalogi."];

/** How to find a count. It is the count's hint, and the advice when it is wrong. */
export function howToCount(id: QuantityId): Message {
  return HOW_TO_COUNT[id] ?? ANY_COUNT;
}
