import type { Texts } from "./message";

/** The common points and the new points of a transformation. */
export const POINTS = {
  pointTest: [
    "The **point test** checks all the coordinates of a common point together.",
    "**Test točk** preveri vse koordinate vezne točke hkrati.",
  ],
  singlyBelow: [
    "A later step tests each coordinate alone. There, a good coordinate can fail by chance.",
    "V enem od poznejših korakov testiramo še vsako koordinato posebej. Tam lahko tudi dobra koordinata po naključju preseže kritično vrednost.",
  ],
  singly: ["This step tests each coordinate alone.", "V tem koraku testiramo vsako koordinato posebej."],
  aboveCritical: ["Above the critical value: {flagged}.", "Nad kritično vrednostjo: {flagged}."],
  keepAll: [
    "**Keep the common points that you are using now.** The point test at the top of the page takes the number of tests into account. It finds no wrong point.",
    "**Obdržite vezne točke, ki jih zdaj uporabljate.** Test točk na vrhu strani upošteva število testov in ne najde napačne točke.",
  ],
  namesPoint: [
    "The point test at the top of the page tests whole points, and point {name} fails it. To leave out the whole point, press “Leave out {name}” in the Answer.",
    "Test točk na vrhu strani preverja cele točke. Točka {name} ga ne prestane. Celo točko izločite z gumbom »Izloči {name}« v okvirju Rezultat.",
  ],
  namesNoPoint: [
    "The point test at the top of the page cannot tell which point is wrong. Add another common point before you leave anything out.",
    "Test točk na vrhu strani ne more ugotoviti, katera točka je napačna. Preden kaj izločite, dodajte še eno vezno točko.",
  ],
  misfit: [
    "**Point {name} does not fit.** It is {distance} from the position that the other points give it.",
    "**Točka {name} se ne ujema z drugimi.** Od položaja, ki ji ga določajo druge točke, je oddaljena {distance}.",
  ],
  suspect: [
    "**Is point {name} wrong?** It is {distance} from the position that the other points give it.",
    "**Ali je točka {name} napačna?** Od položaja, ki ji ga določajo druge točke, je oddaljena {distance}.",
  ],
  fits: [
    "It finds no wrong common point among those in use. Point {name} fits worst: it is {distance} from the position that the other points give it.",
    "Med uporabljenimi veznimi točkami test ne najde napačne. Najslabše se ujema točka {name}. Od položaja, ki ji ga določajo druge točke, je oddaljena {distance}.",
  ],
  tooFew: [
    "These common points cannot show which of them is wrong, if any is. To check them, add another common point.",
    "Iz teh veznih točk ni mogoče ugotoviti, ali je katera napačna. Če jih želite preveriti, dodajte še eno vezno točko.",
  ],
  disagree: [
    "**Is one of the common points wrong?** Their residuals are too large for their σ. To find out which one, add another common point.",
    "**Ali je katera od veznih točk napačna?** Popravki so preveliki za podani σ. Če želite ugotoviti, katera, dodajte še eno vezno točko.",
  ],
  leftOut: [
    "Point {name} is left out. It is transformed as a new point.",
    "Točka {name} je izločena. Transformiramo jo kot novo točko.",
  ],
  leaveOut: ["Leave out {name}", "Izloči {name}"],
  putBack: ["Put {name} back", "Vrni {name}"],
  choose: ["Leave out a common point …", "Izloči vezno točko …"],
  transformed: ["**The transformed points**", "**Transformirane točke**"],
  more: [
    "Only the first {count} are shown. Copy or download the list to get all of them.",
    "Prikazanih je le prvih {count}. Vse dobite, če seznam kopirate ali prenesete.",
  ],
  copy: ["Copy for a spreadsheet", "Kopiraj za preglednico"],
  exported: [
    "The copy and the file list every point with its transformed coordinates. For a common point, these differ a little from the coordinates that you gave.",
    "Kopija in datoteka vsebujeta transformirane koordinate vseh točk. Pri veznih točkah se te koordinate nekoliko razlikujejo od podanih.",
  ],
  point: ["Point", "Točka"],
  kind: ["Kind", "Vrsta"],
} satisfies Texts;

export const POINT_KINDS = {
  common: ["common", "vezna"],
  leftOut: ["left out", "izločena"],
  new: ["new", "nova"],
} satisfies Texts;
