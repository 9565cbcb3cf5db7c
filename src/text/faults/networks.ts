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
    "The observations do not place {names}. Add an observation if they are too few, or if the point is a resection on the danger circle. Otherwise give approximate coordinates.",
    "Iz opazovanj ni mogoče določiti položaja: {names}. Dodajte opazovanje, če jih je premalo ali če gre za notranji urez na nevarnem krogu. Sicer podajte približne koordinate.",
  ],
  mirrorPositions: [
    "The observations fit the point {name} equally well at {count} mirror positions, near {positions}. Give approximate coordinates close to the right one, or add an observation.",
    "Opazovanja dopuščajo za točko {name} {count} {count|zrcalno lego|zrcalni legi|zrcalne lege|zrcalnih leg}, približno {positions}. Podajte približne koordinate blizu prave lege ali dodajte opazovanje.",
  ],
  noHeightDatum: [
    "The network has no datum: a fixed height is missing. Fix the height of one point, or adjust it as a free network.",
    "Mreža nima datuma: manjka dana višina. Višino ene točke označite kot dano ali mrežo izravnajte kot prosto.",
  ],
  noPositionDatum: [
    "The network has no datum: a fixed position is missing. Fix points, or adjust it as a free network.",
    "Mreža nima datuma: manjka dani položaj. Označite dane točke ali mrežo izravnajte kot prosto.",
  ],
  noOrientationDatum: [
    "The datum lacks an orientation ({names}). Fix a second point, add a bearing, or adjust it as a free network.",
    "Datumu manjka orientacija ({names}). Še eno točko označite kot dano, dodajte smerni kot ali mrežo izravnajte kot prosto.",
  ],
  noScaleDatum: [
    "The datum lacks a scale ({names}). Fix a second point, add a distance, or adjust it as a free network.",
    "Datumu manjka merilo ({names}). Še eno točko označite kot dano, dodajte dolžino ali mrežo izravnajte kot prosto.",
  ],
  noVerticalDatum: [
    "Nothing keeps the network from tilting ({names}). Fix three heights, add zenith angles, or adjust it as a free network.",
    "Mrežo je mogoče poljubno nagniti ({names}). Tri višine označite kot dane, dodajte zenitne razdalje ali mrežo izravnajte kot prosto.",
  ],
  fewDatumPoints: [
    "The points chosen for the datum are too few to hold the network ({names}). Choose more of them.",
    "Za datum je izbranih premalo točk, da bi določile lego mreže ({names}). Izberite jih več.",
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
  strangePoint: [
    "Left out: the point “{name}” is not declared. Is its name mistyped?",
    "Izpuščeno: točke »{name}« ni na seznamu točk. Je ime napačno zapisano?",
  ],
  undeterminedPoint: [
    "Left out with its observations: they do not determine the point “{name}”.",
    "Izpuščeno skupaj z opazovanji: ta ne določajo točke »{name}«.",
  ],
  bearingTwice: [
    "This line already has a bearing without error. Keep one of the two.",
    "Ta vizura že ima smerni kot, dan brez pogreška. Obdržite le enega.",
  ],
  bearingBetweenFixed: [
    "Left out: both points are fixed, so their coordinates give this bearing. To use yours, make the target a new point.",
    "Izpuščeno: obe točki sta dani, zato ta smerni kot sledi iz koordinat. Če naj velja vaš, vizirano točko označite kot novo.",
  ],
  unusedBearing: [
    "This bearing orients nothing: no angle or direction is measured along it.",
    "Ta smerni kot ničesar ne orientira: vzdolž njega ni izmerjen noben kot in nobena smer.",
  ],
  vectorCovariance: [
    "The covariances are too large for the vector’s variances. Check that all six are in the same unit.",
    "Kovariance so prevelike glede na variance vektorja. Preverite, ali je vseh šest vrednosti v isti enoti.",
  ],
  antennaHeights: [
    "Antenna heights are not applied: a vector is taken to join the points themselves.",
    "Višin anten ne upoštevamo: privzamemo, da vektor povezuje točki sami.",
  ],
  longSight: [
    "Over these {length} m the Earth curves away by {fall} m, which the Cartesian model leaves out. Curvature changes {count} {count|sight|sights} by more than {count|its|their} σ, so correct {count|it|them} for curvature and refraction first.",
    "Na teh {length} m znaša vpliv ukrivljenosti Zemlje {fall} m, kartezični model pa ga ne upošteva. Pri {count} {count|vizuri|vizurah|vizurah|vizurah} presega σ, zato opazovanja prej popravite za ukrivljenost in refrakcijo.",
  ],
  droppedMisclosure: [
    "Left out: it misses its points by {offset} m, more than the {most} m allowed.",
    "Izpuščeno: od položaja točk odstopa za {offset} m, dovoljeno pa je največ {most} m.",
  ],
};
