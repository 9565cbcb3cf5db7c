import type { NetworkFault } from "../../core/faults/networks";
import type { Message } from "../message";

export const NETWORK_FAULTS: Record<NetworkFault, Message> = {
  notXml: ["This is not well-formed XML.", "Zapis XML ni pravilno oblikovan."],
  unknownTag: [
    "{name} does not belong here in a gama-local file.",
    "{name} v datoteki gama-local ne sodi na to mesto.",
  ],
  entity: [
    "The entity &{name}; is not expanded. Write its text out.",
    "Entitete &{name}; ne razširimo. Namesto nje vpišite njeno besedilo.",
  ],
  threeDimensional: [
    "<{name}> is a 3D observation. Reduce it to horizontal distances and height differences.",
    "<{name}> je prostorsko (3D) opazovanje. Preračunajte ga v horizontalne dolžine in višinske razlike.",
  ],
  ellipsoid: [
    "“{name}” asks for reductions to the ellipsoid, which are not made here. Reduce the observations and remove it.",
    "Nastavitev »{name}« zahteva redukcije na elipsoid, ki jih tu ne računamo. Reducirajte opazovanja in jo odstranite.",
  ],
  covarianceSize: [
    "<cov-mat> with dim {dim}, band {band} and {found} numbers does not fit its {size} observations.",
    "<cov-mat> (dim {dim}, band {band}, število vrednosti {found}) se ne ujema s številom opazovanj {size}.",
  ],
  noPrecision: [
    "This observation has no standard deviation. Give it one, or one for its kind.",
    "Opazovanje nima standardnega odklona. Podajte ga zanj ali za vsa opazovanja te vrste.",
  ],
  noLineLength: [
    "The precision per √km needs this line’s length. Give the length, or a standard deviation.",
    "Za natančnost na √km potrebujemo dolžino linije. Podajte dolžino ali standardni odklon.",
  ],
  shortLine: [
    "A length with no unit is in metres, so this line is {text} m long. For kilometres write {text} km.",
    "Dolžina brez enote je v metrih, zato je ta linija dolga {text} m. Za kilometre napišite {text} km.",
  ],
  undeclaredPoint: [
    "The point “{name}” is not declared. Add it to the points, or correct the name.",
    "Točke »{name}« ni na seznamu točk. Dodajte jo ali popravite ime.",
  ],
  samePoint: ["The observation names the same point twice.", "V opazovanju je ista točka navedena dvakrat."],
  coincidentPoints: [
    "The points {first} and {second} coincide. Correct their coordinates.",
    "Točki {first} in {second} sovpadata. Popravite njune koordinate.",
  ],
  halfCoordinates: ["Give both y and x, or neither.", "Podajte obe koordinati, y in x, ali nobene."],
  fixedWithoutCoordinates: [
    "A fixed point needs the coordinates that are held.",
    "Pri dani točki vpišite koordinate, ki so označene kot dane.",
  ],
  cannotPlace: [
    "The observations do not place {names}. Where two distances leave two mirror positions, give approximate coordinates; otherwise, as for a resection on the danger circle, add an observation.",
    "Iz opazovanj ni mogoče določiti položaja: {names}. Če dve dolžini dopuščata dve zrcalni legi, podajte približne koordinate; sicer, na primer pri notranjem urezu na nevarnem krogu, dodajte opazovanje.",
  ],
  noHeightDatum: [
    "The network has no datum: a fixed height is missing. Fix the height of one point; free networks are not adjusted.",
    "Mreža nima datuma: manjka dana višina. Višino ene točke označite kot dano; prostih mrež ne izravnavamo.",
  ],
  noPositionDatum: [
    "The network has no datum: a fixed position is missing. Fix at least one point; free networks are not adjusted.",
    "Mreža nima datuma: manjka dani položaj. Vsaj eno točko označite kot dano; prostih mrež ne izravnavamo.",
  ],
  noOrientationDatum: [
    "The datum lacks an orientation ({names}). Fix a second point, or add a bearing.",
    "Datumu manjka orientacija ({names}). Še eno točko označite kot dano ali dodajte smerni kot.",
  ],
  noScaleDatum: [
    "The datum lacks a scale ({names}). Fix a second point, or add a distance.",
    "Datumu manjka merilo ({names}). Še eno točko označite kot dano ali dodajte dolžino.",
  ],
  disconnected: [
    "A part of the network is not connected to any fixed point: {names}. Connect it, or fix one of its points.",
    "Del mreže ni povezan z nobeno dano točko: {names}. Povežite ga ali eno od njegovih točk označite kot dano.",
  ],
  loneDirections: [
    "Left out: a set of directions needs two different targets.",
    "Izpuščeno: skupina smeri potrebuje dve različni vizuri.",
  ],
  unobservedPoint: [
    "Left out: no observation reaches the point “{name}”.",
    "Izpuščeno: do točke »{name}« ne vodi nobeno opazovanje.",
  ],
  passivePoint: [
    "Left out: the point “{name}” is neither fixed nor adjusted.",
    "Izpuščeno: točka »{name}« ni ne dana ne nova.",
  ],
  droppedMisclosure: [
    "Left out: it misses the approximate values by {offset} m, more than the {most} m allowed.",
    "Izpuščeno: od približnih vrednosti odstopa za {offset} m, dovoljeno pa je največ {most} m.",
  ],
};
