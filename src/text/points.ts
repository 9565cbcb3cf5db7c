import type { Texts } from "./message";

/** The common points and the new points of a transformation. */
export const POINTS = {
  misfit: [
    "**Point {name} does not fit.** It is {distance} from the position that the other points give it.",
    "**Točka {name} se ne ujema z drugimi.** Od položaja, ki ji ga določajo druge točke, je oddaljena {distance}.",
  ],
  suspect: [
    "**Is point {name} wrong?** It is {distance} from the position that the other points give it.",
    "**Ali je točka {name} napačna?** Od položaja, ki ji ga določajo druge točke, je oddaljena {distance}.",
  ],
  fits: [
    "The test finds no wrong common point. The one that fits worst is {name}. It is {distance} from the position that the other points give it.",
    "Test ne najde napačne vezne točke. Najslabše se ujema točka {name}. Od položaja, ki ji ga določajo druge točke, je oddaljena {distance}.",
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
  point: ["Point", "Točka"],
  kind: ["Kind", "Vrsta"],
} satisfies Texts;

export const POINT_KINDS = {
  common: ["common", "vezna"],
  leftOut: ["left out", "izločena"],
  new: ["new", "nova"],
} satisfies Texts;
