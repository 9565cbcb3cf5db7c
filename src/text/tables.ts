import type { Skipped } from "../core/tables/cells/cells";
import type { Topic } from "../core/tables/vocabulary/question";
import type { Message, Texts } from "./message";

export const QUESTIONS = {
  role: ["What is in the column “{column}” ({example}, …)?", "Kaj je v stolpcu »{column}« ({example} …)?"],
  unnamedRole: [
    "No header names column {number} ({example}, …). What is in it?",
    "{number}. stolpec ({example} …) nima imena. Kaj je v njem?",
  ],
  unit: [
    "In what unit is the column “{column}” ({example}, …)?",
    "V kateri enoti je stolpec »{column}« ({example} …)?",
  ],
  angles: ["How are angles such as {example} written?", "Kako so zapisani koti, kot je {example}?"],
  east: ["Which coordinate runs east?", "Katera koordinata kaže na vzhod?"],
  unnamedEast: [
    "No header names the coordinates. Which of their columns runs east?",
    "Stolpca s koordinatami nimata imena. Kateri kaže na vzhod?",
  ],
  mirror: ["Are east and north exchanged in the list of points?", "Sta v seznamu točk vzhod in sever zamenjana?"],
  known: [
    "No column says which points are fixed. What are the coordinates of {example}?",
    "Noben stolpec ne pove, katere točke so dane. Kakšne so koordinate točk {example}?",
  ],
  name: [
    "The name “{example}” is in no list of points and is similar to another. Which point is meant?",
    "Imena »{example}« ni v seznamu točk in je podobno drugemu. Za katero točko gre?",
  ],
  sets: [
    "The direction {example} comes again with another reading. Does a new set begin there?",
    "Smer {example} se ponovi z drugačnim odčitkom. Ali se tam začne nova skupina?",
  ],
  chain: ["Where does a row with no station start?", "Kje se začne vrstica brez začetne točke?"],
  inclined: [
    "No point has a height. What is done with the slope distances?",
    "Nobena točka nima višine. Kaj storimo s poševnimi dolžinami?",
  ],
  thousands: [
    "The table has two marks in its numbers. How large is {example}?",
    "V številih sta dve ločili. Koliko je {example}?",
  ],
  zeros: [
    "Was a 0 in the column “{column}” measured, or does it stand for an empty cell?",
    "Ali je 0 v stolpcu »{column}« izmerjena vrednost ali pomeni prazno celico?",
  ],
  derived: [
    "The column “{column}” agrees with the slope distances and zenith angles. Was it worked out from them?",
    "Stolpec »{column}« se ujema s poševnimi dolžinami in zenitnimi razdaljami. Ali je izračunan iz njih?",
  ],
  feet: [
    "Other lengths of this survey are in feet. In what unit {count|is the column|are the columns} {example}?",
    "Druge dolžine te izmere so v čevljih. V kateri enoti {count|je stolpec|sta stolpca|so stolpci|so stolpci} {example}?",
  ],
  setUps: [
    "The station {example} comes again. Was the instrument set up again?",
    "Stojišče {example} se ponovi. Ali je bil instrument postavljen znova?",
  ],
  vertical: ["From where are the vertical angles counted?", "Od kod se štejejo vertikalni koti?"],
  targets: ["What does an empty target height mean?", "Kaj pomeni prazna višina signala?"],
  signs: [
    "The foresights have a minus sign. What kind of readings are they?",
    "Odčitki spredaj imajo predznak minus. Kakšni odčitki so to?",
  ],
  inverted: [
    "Was the staff on {example} inverted? Its reading has no minus sign, but the book’s own heights or remarks suggest that it was.",
    "Ali je bila lata na točki {example} obrnjena? Odčitek nima predznaka minus, vendar na to kažejo višine ali opombe v zapisniku.",
  ],
  benchmark: [
    "No point has a fixed height. Is the level book’s first height ({example}) the benchmark’s?",
    "Nobena točka nima dane višine. Ali je prva višina v zapisniku ({example}) višina reperja?",
  ],
  zeroPositions: [
    "The coordinates of {example} are 0, 0. Are these true values, or not known?",
    "Pri {count|točki|točkah|točkah|točkah} {example} sta koordinati 0, 0. Sta to pravi vrednosti ali koordinati nista znani?",
  ],
  zeroHeights: [
    "The height of {example} is 0. Is this a true value, or not known?",
    "Pri {count|točki|točkah|točkah|točkah} {example} je višina 0. Je to prava vrednost ali višina ni znana?",
  ],
  repeated: [
    "The field book already has {count} of this table’s observations, with the same {count|value|values} ({count|at|the first at} {example}). Add {count|it|them} again?",
    "V zapisniku {count|je|sta|so|je} že {count} {count|enako opazovanje|enaki opazovanji|enaka opazovanja|enakih opazovanj} kot v tej preglednici ({count|pri|prvo pri|prvo pri|prvo pri} {example}). Ali naj {count|ga|ju|jih|jih} dodamo še enkrat?",
  ],
  replaced: [
    "This table would change points that the field book already has: {example}. Which values should hold?",
    "Ta preglednica bi spremenila točke, ki so že v zapisniku: {example}. Katere vrednosti naj veljajo?",
  ],
} satisfies Record<Topic | "unnamedRole" | "unnamedEast", Message>;

/** What was taken, as the start of a line that ends in the option. */
export const TAKEN = {
  role: ["Column “{column}”", "Stolpec »{column}«"],
  unnamedRole: ["Column {number}", "{number}. stolpec"],
  unit: ["Unit of “{column}”", "Enota stolpca »{column}«"],
  angles: ["Angles", "Koti"],
  east: ["Axes", "Osi"],
  unnamedEast: ["East", "Vzhod"],
  mirror: ["East and north", "Vzhod in sever"],
  known: ["Points with coordinates", "Točke s koordinatami"],
  name: ["“{example}”", "»{example}«"],
  sets: ["Repeated directions", "Ponovljene smeri"],
  chain: ["A row with no station starts", "Vrstica brez začetne točke se začne"],
  inclined: ["Slope distances", "Poševne dolžine"],
  thousands: ["{example}", "{example}"],
  zeros: ["A 0 in “{column}”", "Ničla v stolpcu »{column}«"],
  derived: ["Column “{column}”", "Stolpec »{column}«"],
  feet: ["Unit of {example}", "Enota {count|stolpca|stolpcev|stolpcev|stolpcev} {example}"],
  setUps: ["A station that comes again, such as {example}", "Stojišče, ki se ponovi, na primer {example}"],
  vertical: ["Vertical angles", "Vertikalni koti"],
  targets: ["An empty target height", "Prazna višina signala"],
  signs: ["Foresights with a minus sign", "Odčitki spredaj z minusom"],
  inverted: ["The staff on {example}", "Lata na točki {example}"],
  benchmark: ["The level book’s first height ({example})", "Prva višina v zapisniku ({example})"],
  zeroPositions: ["The coordinates 0, 0 of {example}", "Koordinati 0, 0 pri {example}"],
  zeroHeights: ["The height 0 of {example}", "Višina 0 pri {example}"],
  repeated: ["Observations that the field book already has", "Opazovanja, ki so že v zapisniku"],
  replaced: ["Points that differ ({example})", "Točke, ki se razlikujejo ({example})"],
} satisfies Record<keyof typeof QUESTIONS, Message>;

/** By topic and option. */
export const OPTIONS: Texts = {
  "angles degrees": ["decimal degrees", "decimalne stopinje"],
  "angles gon": ["gon", "goni"],
  "angles packed": ["packed, D.MMSS", "strnjeno, S.MMSS"],
  "unit packed": ["D.MMSS", "S.MMSS"],
  "east y": ["y east, x north", "y na vzhod, x na sever"],
  "east x": ["x east, y north", "x na vzhod, y na sever"],
  "unnamedEast y": ["the first column", "prvi stolpec"],
  "unnamedEast x": ["the second column", "drugi stolpec"],
  "mirror no": ["as written", "kot piše"],
  "mirror yes": ["exchanged", "zamenjana"],
  "known fixed": ["fixed", "dane"],
  "known approximate": ["approximate", "približne"],
  "sets one": ["one set", "ena skupina"],
  "sets several": ["a new set at each repeat", "nova skupina ob vsaki ponovitvi"],
  "chain station": ["at the station above", "na začetni točki zgornje vrstice"],
  "chain chain": ["where the row above ends", "kjer se konča zgornja vrstica"],
  "inclined plane": ["reduced to the horizontal", "reducirane na horizont"],
  "inclined space": ["kept, for a network in space", "ohranjene, za prostorsko mrežo"],
  "thousands decimal": ["a number with decimals", "število z decimalkami"],
  "thousands thousands": ["over a thousand", "več kot tisoč"],
  "zeros value": ["a measured value", "izmerjena vrednost"],
  "zeros empty": ["an empty cell", "prazna celica"],
  "derived check": ["worked out, so only a check", "izračunan, zato le za kontrolo"],
  "derived observed": ["measured separately", "izmerjen posebej"],
  "feet ft": ["feet", "čevlji"],
  "feet m": ["metres", "metri"],
  "setUps new": ["a new set-up, oriented anew", "nova postavitev in orientacija"],
  "setUps same": ["the same set-up", "ista postavitev"],
  "vertical horizon": ["counted from the horizon", "šteti od horizonta"],
  "vertical zenith": ["counted from the zenith", "šteti od zenita"],
  "targets above": ["the same as the last one above it", "enaka zadnji vpisani"],
  "targets zero": ["0 m", "0 m"],
  "signs subtracted": ["ordinary; the minus means subtract", "običajni; minus pomeni odštevanje"],
  "signs inverted": ["readings on an inverted staff", "odčitki na obrnjeni lati"],
  "inverted inverted": ["inverted, upside down under the point", "obrnjena, pod točko"],
  "inverted upright": ["upright, standing on the point", "pokončna, na točki"],
  "benchmark fixed": ["fixed, as the benchmark’s height", "dana, kot višina reperja"],
  "benchmark unused": ["not used", "ni uporabljena"],
  "zeroPositions value": ["true values", "pravi vrednosti"],
  "zeroPositions empty": ["not known", "nista znani"],
  "zeroHeights value": ["a true value", "prava vrednost"],
  "zeroHeights empty": ["not known", "ni znana"],
  "repeated skip": ["add only what is new", "dodaj le nova opazovanja"],
  "repeated add": ["add all, as repeated measurements", "dodaj vsa, kot ponovljene meritve"],
  "replaced keep": ["keep the earlier values", "obdrži dosedanje vrednosti"],
  "replaced replace": ["take this table’s values", "uporabi vrednosti iz te preglednice"],
};

export const READING = {
  newPoint: ["a new point, {name}", "nova točka {name}"],
  fits: ["only this fits the observations", "le to se ujema z opazovanji"],
  better: [
    "The observations miss grossly, but fit with: {option}.",
    "Opazovanja močno odstopajo, ujemajo pa se z možnostjo: {option}.",
  ],
  taken: ["{topic}: {option}.", "{topic}: {option}."],
  takenByFit: [
    "{topic}: {option}; only this fits the observations.",
    "{topic}: {option}; le to se ujema z opazovanji.",
  ],
  skipped: ["Line {line} is skipped ({reason}): {text}", "Vrstica {line} je preskočena ({reason}): {text}"],
} satisfies Texts;

export const SKIP_REASONS: Record<Skipped["reason"], Message> = {
  title: ["a title", "naslov"],
  comment: ["a comment", "komentar"],
  header: ["the header again", "ponovljena glava"],
  total: ["a total", "vsota"],
  text: ["nothing measured", "brez meritve"],
  hidden: ["hidden in the workbook", "skrita v delovnem zvezku"],
  faulty: ["left out by you", "izpustili ste jo"],
};
