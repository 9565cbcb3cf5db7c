import type { Texts } from "../message";

export const MARKING = {
  add: ["Add the hand-ins", "Dodajte oddaje"],
  drop: [
    "Drop the students’ files here, or a folder or a ZIP archive of them.",
    "Sem povlecite datoteke študentov ali pa mapo oziroma arhiv ZIP z njimi.",
  ],
  fromMoodle: [
    "In Moodle, choose “Download all submissions”, and drop the archive as it is. The files stay on your computer.",
    "V Moodlu prenesite vse oddaje (»Download all submissions«) in arhiv povlecite sem, kakršen je. Datoteke ostanejo na vašem računalniku.",
  ],
  notKept: [
    "Keep the students’ files: this page forgets them when you close or reload it. Only your changed marks and comments are saved.",
    "Datoteke študentov shranite: ko stran zaprete ali osvežite, jih je treba dodati znova. Shranijo se le vaši popravki točk in komentarji.",
  ],
  limits: [
    "An archive may have {archive} MB and {files} files, and its hand-ins {unpacked} MB once unpacked.",
    "Arhiv ima lahko do {archive} MB in {files} datotek, razširjene oddaje v njem pa do {unpacked} MB.",
  ],
  choose: ["Choose files", "Izberi datoteke"],
  chooseFolder: ["Choose a folder", "Izberi mapo"],
  addMore: ["Add more hand-ins", "Dodaj še oddaje"],
  forget: ["Clear the list", "Počisti seznam"],
  savedChoices: [
    "Your changed marks and comments are saved in this browser. Add the same hand-ins again to see them.",
    "Vaši popravki točk in komentarji so shranjeni v tem brskalniku. Prikažejo se, ko znova dodate iste oddaje.",
  ],
  reading: ["Reading the files …", "Beremo datoteke …"],
  progress: ["Marking: {done} of {count}", "Ocenjujemo: {done} od {count}"],
  marked: [
    "{count} {count|hand-in is|hand-ins are} marked.",
    "{count|Ocenjena je|Ocenjeni sta|Ocenjene so|Ocenjenih je} {count} {count|oddaja|oddaji|oddaje|oddaj}.",
  ],
  attention: ["Look at these first", "Najprej preglejte tole"],
  fitIsNoProof: [
    "The marks are those for each student’s own numbers. Answers may fit another’s numbers because they were copied, or because a student number was changed after the work was done, so ask the student.",
    "Točke veljajo za podatke, ki pripadajo posameznemu študentu. Odgovori lahko ustrezajo tujim podatkom zaradi prepisovanja ali pa zato, ker je bila vpisna številka spremenjena po reševanju, zato se s študentom pogovorite.",
  ],
  otherFiles: [
    "Other files, such as scans, that were not read: {count}",
    "Druge datoteke, na primer skeni, ki jih nismo brali: {count}",
  ],
  countThis: ["Count this one", "Upoštevaj to"],
  differentStudents: ["These are different students", "To so različni študenti"],
  chosen: ["This student has several hand-ins.", "Ta študent ima več oddaj."],
  savedAt: ["saved {time}", "shranjeno {time}"],
  outOf: ["Points: {points} of {most}", "Točke: {points} od {most}"],
} satisfies Texts;

export const MARKS_TABLE = {
  title: ["Marks", "Točke"],
  intro: [
    "Select a name to see the student’s sheet, change a mark or add a comment.",
    "Izberite ime, če želite videti študentov list, popraviti točke ali dodati komentar.",
  ],
  student: ["Student", "Študent"],
  exercise: ["Exercise {number}", "Naloga {number}"],
  total: ["Total", "Skupaj"],
  possible: ["Out of", "Možnih točk"],
  mean: ["Mean", "Povprečje"],
  changed: ["changed by you", "vaš popravek"],
  notCounted: ["does not count", "ne šteje"],
  notAttempted: ["not attempted", "brez odgovora"],
  legend: [
    "A dash is a part that was not attempted, and counts as 0. A red mark is below full points. A mark that you changed is underlined.",
    "Pomišljaj pomeni del brez odgovora in šteje 0 točk. Rdeče število pomeni, da del ni prinesel vseh točk. Točke, ki ste jih popravili, so podčrtane.",
  ],
  rule: [
    "An answer that is computed correctly from an earlier mistake earns {percent}% of its points, unless the mistake left nothing to compute. A right value with too few digits earns half.",
    "Odgovor, ki je pravilno izračunan iz prejšnje napake, prinese {percent} % točk, razen če zaradi napake ni bilo česa računati. Pravilna vrednost s premalo števkami prinese polovico točk.",
  ],
} satisfies Texts;

export const NOT_HANDED_IN = {
  title: ["Who has not handed in", "Kdo ni oddal"],
  some: [
    "{count} {count|student|students} on your class list {count|has|have} no hand-in here.",
    "Tukaj ni oddaje za {count} {count|študenta|študenta|študente|študentov} z vašega seznama.",
  ],
  nobody: ["Everybody on your class list has handed in.", "Oddali so vsi študenti z vašega seznama."],
  noList: [
    "To see who is missing, you need a class list.",
    "Če želite videti, kdo manjka, potrebujete seznam študentov.",
  ],
  mayBeUnmarked: [
    "Check whether a file that was not marked is theirs.",
    "Preverite, ali je katera od neocenjenih datotek njihova.",
  ],
  enterList: ["Enter the class list", "Vpišite seznam študentov"],
  editList: ["Edit the class list", "Uredite seznam študentov"],
} satisfies Texts;

export const STUDENT_SHEET = {
  previous: ["Previous student", "Prejšnji študent"],
  next: ["Next student", "Naslednji študent"],
  pointsOf: ["Points for {label}, out of {most}", "Točke pri {label}, od {most} možnih"],
  badPoints: [
    "For {label}, type a number from 0 to {most}. Until then the mark stays {points}.",
    "Pri {label} vpišite število od 0 do {most}. Do takrat velja {points}.",
  ],
  restore: ["Back to {points}", "Nazaj na {points}"],
  comment: ["Your comment", "Vaš komentar"],
  saved: ["Changes are saved as you type.", "Spremembe se shranjujejo sproti."],
  explanation: ["The explanation that is exported with the mark", "Obrazložitev, ki se izvozi skupaj s točkami"],
  exercise: ["Exercise {number}. {title}", "Naloga {number}. {title}"],
} satisfies Texts;

export const CLASS_ERRORS = {
  title: ["What the class got wrong", "Kje so se študenti zmotili"],
  intro: [
    "The steps with the most mistakes come first. What only follows from an earlier mistake is not counted. Each example has the numbers of one student.",
    "Najprej so koraki z največ napakami. Kar le sledi iz prejšnje napake, ni všteto. Vsak primer ima podatke enega od študentov.",
  ],
  none: ["No mistake was found in the answers that were given.", "V podanih odgovorih nismo našli nobene napake."],
  present: ["Present without names", "Predstavi brez imen"],
  howMany: [
    "{students} of {of} {of|student|students} made a mistake in this step",
    "Napaka v tem koraku: {students} od {of} {of|študenta|študentov|študentov|študentov}",
  ],
  usedFormula: ["A wrong formula that fits", "Napačen izraz, ki ustreza"],
  rightFormula: ["The right formula", "Pravilen izraz"],
  students: ["{count} {count|student|students}", "{count} {count|študent|študenta|študenti|študentov}"],
  likely: ["A possible cause, not an established one: {question}", "Možen, a ne zanesljiv vzrok: {question}"],
  unexplained: ["A wrong answer whose cause was not found.", "Napačen odgovor, katerega vzroka nismo našli."],
  imprecise: [
    "The value was rounded too much, here or in an earlier step.",
    "Vrednost je bila preveč zaokrožena, v tem ali v katerem od prejšnjih korakov.",
  ],
  unreadable: ["An answer that could not be read.", "Odgovor, ki ga ni bilo mogoče prebrati."],
  example: [
    "For example, {where} was given as {given} instead of {right}.",
    "Primer: za {where} je vpisano {given} namesto {right}.",
  ],
  formulaExample: ["For example, {where}: {typed}", "Primer, {where}: {typed}"],
  previous: ["Previous slide", "Prejšnja prosojnica"],
  next: ["Next slide", "Naslednja prosojnica"],
} satisfies Texts;

export const MARKS_EXPORT = {
  title: ["Export the marks", "Izvozite točke"],
  csv: ["Download the marks (CSV)", "Prenesi točke (CSV)"],
  fileName: ["{title} marks", "{title} točke"],
  csvHint: [
    "One row for each hand-in, with the points by part, your comment and the causes of the mistakes.",
    "Za vsako oddajo ena vrstica s točkami po delih, vašim komentarjem in vzroki napak.",
  ],
  moodle: ["Fill in Moodle’s grading worksheet", "Izpolni Moodlov ocenjevalni list"],
  moodleHint: [
    "In the settings of the assignment in Moodle, switch on “Offline grading worksheet” and “Feedback comments”. Download the worksheet there, choose it here, and upload the result.",
    "V nastavitvah naloge v Moodlu vklopite ocenjevalni list (»Offline grading worksheet«) in komentarje (»Feedback comments«). Tam list prenesite, ga izberite tukaj in izpolnjenega naložite nazaj.",
  ],
  identifier: ["Column of identifiers", "Stolpec z identifikatorji"],
  grade: ["Column of grades", "Stolpec z ocenami"],
  maximum: ["Column of the maximum grade", "Stolpec z najvišjo oceno"],
  comment: ["Column of comments", "Stolpec s komentarji"],
  group: ["Column of groups", "Stolpec s skupinami"],
  noColumn: ["none", "brez"],
  pickColumns: [
    "Choose the columns of identifiers and of grades. Each column can be chosen once.",
    "Izberite stolpca z identifikatorji in z ocenami. Vsak stolpec lahko izberete le enkrat.",
  ],
  download: ["Download the filled worksheet", "Prenesi izpolnjeni list"],
} satisfies Texts;
