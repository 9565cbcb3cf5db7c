import type { Texts } from "./message";

export const AUTHOR = {
  title: ["Write the exercise", "Priprava naloge"],
  back: ["← Data and equations", "← Podatki in enačbe"],
  unsolved: [
    "Finish the data and the equations first. An exercise is written for a problem that can be solved.",
    "Najprej dokončajte podatke in enačbe. Nalogo lahko pripravite šele, ko jo je mogoče rešiti.",
  ],
  language: ["Writing in", "Jezik besedil"],
  english: ["English", "angleščina"],
  slovenian: ["Slovenian", "slovenščina"],
  oneLanguage: [
    "One language is enough: a student whose language is missing gets the other.",
    "En jezik zadošča: če besedila v študentovem jeziku ni, dobi drugega.",
  ],
  text: ["Title and statement", "Naslov in besedilo"],
  heading: ["Title", "Naslov"],
  statementHint: [
    "Quote each value and each σ with “Insert a value”: a number that you type does not change with the student’s data. Leave an empty line between paragraphs, and start each item of a list with a dash. Put a formula between dollar signs, written in TeX: a Greek letter is \\alpha or α. Put emphasis between asterisks. Data that the text does not quote follow it in a table.",
    "Vsako vrednost in vsak σ navedite z »Vstavi vrednost«: število, ki ga vtipkate, se s študentovimi podatki ne spreminja. Odstavke ločite s prazno vrstico, vsako alinejo pa začnite z vezajem. Formulo zapišite v TeX-u med znaka za dolar; grško črko vnesete kot \\alpha ali α. Poudarek zapišite med zvezdici. Podatki, ki jih besedilo ne navede, mu sledijo v preglednici.",
  ],
  chapterAndLevel: ["Chapter and level", "Poglavje in stopnja"],
  chapterHint: [
    "You need these only if the file will be added to the Exercises page of your own copy of Izravnava.",
    "Potrebujete ju le, če boste datoteko dodali na stran Naloge v svoji kopiji Izravnave.",
  ],
  chapter: ["Chapter", "Poglavje"],
  level: ["Level", "Stopnja"],
  notChosen: ["not chosen", "ni izbrano"],
  insert: ["Insert a value …", "Vstavi vrednost …"],
  insertInto: ["Insert a value into: {field}", "Vstavi vrednost v polje: {field}"],
  singleValues: ["One value", "Ena vrednost"],
  lists: ["A whole list, with names", "Cel seznam z imeni"],
  idea: ["The idea of the solution, shown above the worked steps", "Zamisel rešitve, prikazana nad koraki"],
  remove: ["Remove the exercise, and keep the problem", "Odstrani besedila in skico, ohrani podatke"],
  preview: ["What the student sees in Practice", "Kaj vidi študent v vaji"],
  previewStale: ["This is the last preview without a fault.", "To je zadnji predogled brez napake."],
  handOut: [
    "To try it yourself, choose **Practice** at the top. There, **Share, print, export** gives the link for students.",
    "Nalogo preizkusite sami pod zavihkom **Vaja**. Tam vam gumb **Deli, natisni, izvozi** da povezavo za študente.",
  ],
} satisfies Texts;

export const AUTHOR_PARTS = {
  hint: [
    "Each part asks for some of the sheet’s blanks. The other steps stay as optional working. With no parts, the student fills in the whole sheet.",
    "Vsak del sprašuje po nekaterih poljih na listu. Drugi koraki ostanejo kot neobvezen izračun. Če delov ni, študent izpolni ves list.",
  ],
  add: ["Add a part", "Dodaj del"],
  text: ["Part {label}) says", "Besedilo dela {label})"],
  hintOf: ["Hint for part {label}), if any", "Namig za del {label}), po želji"],
  points: ["Points", "Točke"],
  pointsOf: ["Points for part {label})", "Točke za del {label})"],
  remove: ["Remove part {label})", "Odstrani del {label})"],
  moveUp: ["Move part {label}) up", "Premakni del {label}) navzgor"],
  asks: ["Asks for", "Sprašuje po"],
  tick: ["Tick on the sheet", "Označi na listu"],
  tickFor: ["Tick on the sheet for part {label})", "Označi na listu za del {label})"],
  untick: ["No longer ask for {name}", "Ne sprašuj več po: {name}"],
  ticking: ["Tick what part {label}) asks for", "Označite, po čem sprašuje del {label})"],
  done: ["Done", "Končano"],
  blanks: ["{count} {count|blank|blanks}", "{count} {count|polje|polji|polja|polj}"],
  inPart: ["in part {label})", "v delu {label})"],
  formulas: ["Formulas that the student writes", "Formule, ki jih zapiše študent"],
  equations: ["the equations", "enačbe"],
  derivatives: ["the derivatives", "odvodi"],
} satisfies Texts;

export const AUTHOR_HOMEWORK = {
  set: ["Set it as homework", "Dodaj v domačo nalogo"],
  which: ["Assignment to add it to", "Domača naloga, v katero jo dodate"],
  inNew: ["in a new assignment", "nova domača naloga"],
  inExisting: ["in “{title}”", "»{title}«"],
  isCopied: [
    "The assignment gets a copy of the exercise. Changes that you make here afterwards do not reach that copy.",
    "Domača naloga dobi kopijo te naloge. Kar tukaj spremenite pozneje, se v kopijo ne prenese.",
  ],
  notOffered: [
    "You cannot add it here to an assignment that is full or has been given out.",
    "V domačo nalogo, ki je polna ali že razdeljena, je tukaj ne morete dodati.",
  ],
} satisfies Texts;

export const AUTHOR_FIGURE = {
  title: ["Figure", "Skica"],
  hint: [
    "Place each point by a number or a formula, and then join the points by their names. A formula may use the problem’s names and earlier points, as in y_A + d sin(t), so the figure follows each student’s numbers.",
    "Vsako točko postavite s številom ali formulo, nato točke povežite po imenih. V formuli lahko uporabite imena iz naloge in prejšnje točke, na primer y_A + d sin(t), zato skica sledi podatkom vsakega študenta.",
  ],
  arcHint: [
    "If two angles overlap, give them different arcs. Arc 1 is the smallest.",
    "Če se dva kota prekrivata, jima izberite različna loka. Lok 1 je najmanjši.",
  ],
  linesHint: [
    "Label a line or an angle with the name of its observation. An angle runs clockwise.",
    "Črto ali kot označite z imenom opazovanja. Kot teče v smeri urnega kazalca.",
  ],
  draw: ["Draw a figure", "Nariši skico"],
  remove: ["Remove the figure", "Odstrani skico"],
  more: ["Shading, circles and description", "Senčenje, krožnice in opis"],
  area: ["Corners of shaded area {number}", "Oglišča senčene ploskve {number}"],
  addArea: ["Shade an area", "Osenči ploskev"],
  removeArea: ["Remove area {number}", "Odstrani ploskev {number}"],
  sketch: ["A sketch, with no scale bar", "Skica brez merila"],
  description: ["The figure in words, for a reader who cannot see it", "Opis skice za bralca, ki je ne vidi"],
  choosePicture: ["Use a picture (PNG, JPEG)", "Uporabi sliko (PNG, JPEG)"],
  removePicture: ["Remove the picture", "Odstrani sliko"],
  pictureDescription: ["The picture in words, for a reader who cannot see it", "Opis slike za bralca, ki je ne vidi"],
  pictureKept: [
    "The picture takes {size} kB of the file and of every link. It is the same for all students.",
    "Slika zavzame {size} kB v datoteki in v vsaki povezavi. Za vse študente je enaka.",
  ],
} satisfies Texts;

export const AUTHOR_DRAWS = {
  title: ["Each student’s numbers", "Podatki za vsakega študenta"],
  without: [
    "Without ranges, every student measures the same figure, and their answers hardly differ. With ranges, each gets a figure of their own.",
    "Brez razponov vsi študenti merijo isti lik, zato se njihovi rezultati komaj razlikujejo. Z razponi dobi vsak svoj lik.",
  ],
  hint: [
    "Each true value is drawn from its range. Values with no range follow from the equations. Random errors are then added to all the observations.",
    "Vsako pravo vrednost izžrebamo iz njenega razpona. Vrednosti brez razpona sledijo iz enačb. Vsem opazovanjem nato dodamo slučajne pogreške.",
  ],
  suggest: ["Suggest ranges", "Predlagaj razpone"],
  suggesting: ["Looking for ranges that work …", "Iščemo ustrezne razpone …"],
  ownRanges: ["Type my own", "Vpišem svoje"],
  remove: ["Remove the ranges", "Odstrani razpone"],
  namesOf: ["Observations of choice {number}", "Opazovanja izbire {number}"],
  choicesOf: ["Precisions of choice {number}", "Natančnosti izbire {number}"],
  names: ["for", "za"],
  choices: ["one of these, separated by semicolons", "ena od teh, ločenih s podpičji"],
  each: ["each its own", "vsako svojo"],
  addChoice: ["Add a choice", "Dodaj izbiro"],
  removeChoice: ["Remove choice {number}", "Odstrani izbiro {number}"],
  noise: [
    "σ of an observation of weight 1, or of 1 km of levelling (if empty, it is estimated from your numbers)",
    "σ opazovanja z utežjo 1 ali 1 km nivelmana (če je polje prazno, ga ocenimo iz vaših podatkov)",
  ],
  addBlunder: ["Hide a blunder in each variant", "V vsako različico skrij grobi pogrešek"],
  blunderIn: ["in one of", "v enem od"],
  blunderFrom: ["from (times σ)", "od (krat σ)"],
  blunderTo: ["to (times σ)", "do (krat σ)"],
} satisfies Texts;

export const AUTHOR_TRIAL = {
  run: ["Try {count} variants", "Preizkusi {count} različic"],
  running: ["Variant {done} of {count}", "Različica {done} od {count}"],
  allSolved: ["All {count} variants can be solved.", "Vseh {count} različic je rešljivih."],
  failed: [
    "{failed} of {count} variants {failed|fails|fail}. Choose one to see it:",
    "Neuspešne različice: {failed} od {count}. Izberite katero, da si jo ogledate:",
  ],
  firstFailure: ["Variant {variant}: {cause}", "Različica {variant}: {cause}"],
  wellConditioned: ["None is ill-conditioned.", "Nobena ni slabo pogojena."],
  illConditioned: [
    "{count} {count|variant is|variants are} ill-conditioned: a result is over ten times less precise than usual. Narrow the ranges to avoid such figures:",
    "Slabo pogojene različice: {count}. V njih je kateri od rezultatov več kot desetkrat manj natančen kot običajno. Zožite razpone, da se takim likom izognete:",
  ],
  lastPartCopied: [
    "The answers to the last part can be copied from another student in {share} % of cases. Ask for the final result in that part too, or offer more choices of σ.",
    "Odgovore zadnjega dela je mogoče prepisati od drugega študenta v {share} % primerov. V tem delu zahtevajte tudi končni rezultat ali pa ponudite več izbir za σ.",
  ],
  neverCopied: [
    "No variant’s final result would be marked right in another, so copying does not help.",
    "Končni rezultat nobene različice ne bi bil pravilen v drugi, zato prepisovanje ne pomaga.",
  ],
  hardToCopy: [
    "A final result copied from another student would be marked right in at most {share} % of cases.",
    "Končni rezultat, prepisan od drugega študenta, bi bil ocenjen kot pravilen v največ {share} % primerov.",
  ],
  easyToCopy: [
    "A final result copied from another student would be marked right in up to {share} % of cases. Widen the ranges, or give ranges to more values.",
    "Končni rezultat, prepisan od drugega študenta, bi bil ocenjen kot pravilen v do {share} % primerov. Razširite razpone ali jih določite več količinam.",
  ],
  spread: ["The answers over all the variants", "Odgovori v vseh različicah"],
  answer: ["Answer", "Odgovor"],
  least: ["least", "najmanj"],
  most: ["most", "največ"],
  copyPasses: ["a copy passes", "prepis uspe"],
  percent: ["{share} %", "{share} %"],
} satisfies Texts;

export const AUTHOR_METHOD = {
  hint: [
    "Offer the same data by a second method, with its own equations and parts. The student chooses between the two.",
    "Iste podatke lahko ponudite še z drugo metodo, ki ima svoje enačbe in dele. Študent izbere eno od obeh.",
  ],
  none: ["none", "brez"],
  shown: ["Parts and preview for", "Deli in predogled za"],
} satisfies Texts;
