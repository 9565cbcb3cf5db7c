import type { Texts } from "../message";

/** Why a file was not marked. */
export const TROUBLES = {
  archiveDamaged: [
    "This archive is damaged or cut off. Download it again.",
    "Arhiv je poškodovan ali nepopoln. Prenesite ga znova.",
  ],
  archiveTooLarge: [
    "This archive is over the limit of {archive} MB. Unpack it, and choose the hand-ins from its folder.",
    "Arhiv presega omejitev {archive} MB. Razširite ga in oddaje izberite iz njegove mape.",
  ],
  archiveTooManyFiles: [
    "This archive is over the limit of {files} files. Download the submissions one group at a time.",
    "Arhiv presega omejitev {files} datotek. Oddaje prenesite za vsako skupino posebej.",
  ],
  archiveUnpacksTooLarge: [
    "Unpacked, this archive is over the limit of {unpacked} MB. Download the submissions one group at a time.",
    "Razširjen arhiv presega omejitev {unpacked} MB. Oddaje prenesite za vsako skupino posebej.",
  ],
  emptyArchive: ["This archive holds no files.", "V arhivu ni nobene datoteke."],
  innerArchive: [
    "This is an archive that was not opened. If it holds a hand-in, unpack it and add that file.",
    "Tega arhiva nismo odprli. Če je v njem oddaja, ga razširite in jo dodajte.",
  ],
  packedDamaged: [
    "This file is damaged or cut off. Ask the student to save it again with Hand in.",
    "Datoteka je poškodovana ali nepopolna. Študent naj jo znova shrani z gumbom Oddaj.",
  ],
  emptyFile: [
    "This file is empty. Ask the student to save it again with Hand in.",
    "Datoteka je prazna. Študent naj jo znova shrani z gumbom Oddaj.",
  ],
  encrypted: [
    "This file is protected by a password. Unpack the archive, and add the file.",
    "Datoteka je zaščitena z geslom. Razširite arhiv in jo dodajte.",
  ],
  packedOtherwise: [
    "This file is compressed in a way that cannot be read here. Unpack the archive, and add the file.",
    "Datoteka je stisnjena na način, ki ga ne znamo prebrati. Razširite arhiv in jo dodajte.",
  ],
  tooLarge: [
    "This file is over the limit of {file} MB for a hand-in.",
    "Datoteka presega omejitev {file} MB, ki velja za oddajo.",
  ],
  unwanted: ["This is another kind of file, and not a hand-in.", "To ni oddaja, ampak datoteka druge vrste."],
  otherAssignment: [
    "This hand-in is for another assignment, “{title}”.",
    "Oddaja pripada drugi domači nalogi, »{title}«.",
  ],
  otherVersion: [
    "This hand-in is for a version of the assignment with other exercises. To mark it, open the assignment from the link or file that the student was given.",
    "Oddaja pripada različici domače naloge z drugačnimi nalogami. Če jo želite oceniti, odprite domačo nalogo s povezave ali iz datoteke, ki jo je dobil študent.",
  ],
  failed: ["The marking of this hand-in failed. {cause}", "Ocenjevanje te oddaje ni uspelo. {cause}"],
} satisfies Texts;

/** For the instructor, about one hand-in. */
export const NOTES = {
  undecided: [
    "This student has {count} hand-ins, and none counts until you choose one.",
    "Ta študent ima {count} {count|oddajo|oddaji|oddaje|oddaj}. Dokler ne izberete ene, ne šteje nobena.",
  ],
  setAside: ["Another hand-in of this student counts.", "Šteje druga oddaja tega študenta."],
  copies: [
    "The same answers were handed in again as {files}. They count once.",
    "Isti odgovori so oddani še kot {files}. Štejejo enkrat.",
  ],
  sameNumber: [
    "The same student number is in the hand-in of {others}.",
    "Ista vpisna številka je tudi v oddaji: {others}.",
  ],
  fitsOthers: [
    "The answers to exercise {number} do not fit this student’s numbers, but they fit those of {others}.",
    "Odgovori pri nalogi {number} ne ustrezajo podatkom tega študenta, ustrezajo pa podatkom, ki jih ima {others}.",
  ],
  unreadable: [
    "An answer in {parts} could not be read and earned nothing. Look at it, and change the mark if it is right.",
    "Odgovora pri {parts} ni bilo mogoče prebrati, zato ni prinesel točk. Oglejte si ga in po potrebi popravite točke.",
  ],
  empty: ["The hand-in holds no answers.", "V oddaji ni nobenega odgovora."],
} satisfies Texts;

/** For the student, with their mark. */
export const COMMENT = {
  line: ["{place} ({entries}): {said}", "{place} ({entries}): {said}"],
  inWorking: ["Exercise {number}, working", "Naloga {number}, vmesni rezultati"],
  formulasStep: ["Write the formulas", "Zapišemo enačbe"],
  equation: ["equation {number}", "enačba {number}"],
  equations: ["the equations", "enačbe"],
  wrong: ["This is not right.", "To ni pravilno."],
  likely: ["This is not right. {question}", "To ni pravilno. {question}"],
  originalPrecisions: [
    "Did you use the standard deviations of the original exercise? Your sheet has other ones.",
    "Ali ste uporabili standardne odklone iz izvirne naloge? Na vašem listu so drugačni.",
  ],
  notForTheseNumbers: [
    "Exercise {number}: the answers do not fit the numbers that go with your student number.",
    "Naloga {number}: odgovori ne ustrezajo podatkom, ki pripadajo vaši vpisni številki.",
  ],
  firstToFollow: [
    "In {parts}, an error in your working first changes an answer, and that answer earns no points.",
    "Pri {parts} napaka v vmesnih rezultatih prvič vpliva na odgovor, zato ta ne prinese točk.",
  ],
  follows: [
    "In {parts}, what you computed correctly from an earlier wrong value earns {percent}% of its points.",
    "Pri {parts} dobite {percent} % točk za to, kar ste pravilno izračunali iz prejšnje napačne vrednosti.",
  ],
  trivial: [
    "In {parts}, an earlier wrong value left nothing to compute, so what follows from it earns no points.",
    "Pri {parts} zaradi prejšnje napačne vrednosti ni bilo česa računati, zato to, kar iz nje sledi, ne prinese točk.",
  ],
  empty: ["Answers are missing in {parts}.", "Pri {parts} manjkajo odgovori."],
  changed: ["The instructor set the points for {parts}.", "Točke pri {parts} je določil učitelj."],
} satisfies Texts;

export const CSV_HEADS = {
  name: ["Name", "Ime in priimek"],
  number: ["Student number", "Vpisna številka"],
  total: ["Total", "Skupaj"],
  outOf: ["Out of", "Možnih točk"],
  notes: ["Notes", "Opombe"],
  comment: ["Comment", "Komentar"],
  file: ["File", "Datoteka"],
  notMarked: ["Not marked.", "Ni ocenjeno."],
} satisfies Texts;

/** About Moodle's grading worksheet. */
export const MOODLE_REPORT = {
  notAWorksheet: [
    "This is not a grading worksheet. In Moodle, choose “Download grading worksheet”, which saves a CSV file.",
    "To ni ocenjevalni list. V Moodlu prenesite ocenjevalni list (»Download grading worksheet«), ki je datoteka CSV.",
  ],
  filled: [
    "{count} {count|grade is|grades are} filled in.",
    "{count|Vpisana je|Vpisani sta|Vpisane so|Vpisanih je} {count} {count|ocena|oceni|ocene|ocen}.",
  ],
  scaled: [
    "Moodle’s maximum grade is {maximum} and the assignment’s is {points}, so the grades are scaled to {maximum}.",
    "Najvišja ocena v Moodlu je {maximum}, v domači nalogi pa {points}, zato so ocene preračunane na {maximum}.",
  ],
  noMaximum: [
    "No maximum grade was found. Check that it is {points} in Moodle, which skips any grade above its maximum.",
    "Najvišje ocene nismo našli. Preverite, ali je v Moodlu {points}, saj Moodle višje ocene izpusti.",
  ],
  noComments: [
    "No column for comments was found, so only the grades are filled in. Moodle adds it when “Feedback comments” is switched on.",
    "Stolpca za komentarje nismo našli, zato so vpisane samo ocene. Moodle ga doda, ko vklopite komentarje (»Feedback comments«).",
  ],
  undecided: [
    "No grade until you choose which hand-in counts: {names}.",
    "Brez ocene, dokler ne izberete, katera oddaja šteje: {names}.",
  ],
  notInWorksheet: [
    "No row in this worksheet, which may be for another assignment or group: {names}.",
    "Brez vrstice v tem listu, ki morda pripada drugi nalogi ali skupini: {names}.",
  ],
  notFromMoodle: [
    "Not from Moodle’s archive, so enter these grades in Moodle yourself: {names}.",
    "Teh oddaj ni bilo v Moodlovem arhivu, zato ocene v Moodle vpišite sami: {names}.",
  ],
  withoutHandIn: [
    "No marked hand-in, so the row is unchanged: {names}.",
    "Brez ocenjene oddaje, zato je vrstica nespremenjena: {names}.",
  ],
  replaced: ["An earlier grade is replaced for: {names}.", "Prejšnja ocena je zamenjana pri: {names}."],
  unknownColumns: [
    "The column of identifiers or of grades was not recognised. Give its number with --columns, or fill in the worksheet on the page.",
    "Stolpca z identifikatorji ali z ocenami nismo prepoznali. Njegovo številko podajte z --columns ali pa list izpolnite na strani.",
  ],
} satisfies Texts;
