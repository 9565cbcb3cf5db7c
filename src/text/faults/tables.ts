import type { TableFault } from "../../core/faults/tables";
import type { Message } from "../message";

export const TABLE_FAULTS: Record<TableFault, Message> = {
  noColumn: ["No column has this role.", "Noben stolpec nima te vloge."],
  valueForName: [
    "“{text}” looks like a reading, where a point’s name is due. Is a cell missing before it?",
    "»{text}« je videti kot odčitek, tu pa mora biti ime točke. Ali pred njim manjka celica?",
  ],
  notPacked: [
    "{text} is no packed angle (D.MMSS), whose minutes and seconds are below 60.",
    "{text} ni strnjeno zapisan kot (S.MMSS), saj morajo biti minute in sekunde manjše od 60.",
  ],
  quadrantRange: ["The quadrant bearing {text} is over 90°.", "Kot v kvadrantu {text} presega 90°."],
  noBacksight: ["This staff reading has no backsight before it.", "Pred tem odčitkom na lati ni odčitka zadaj."],
  noForesight: [
    "The backsight to {name} is followed by no other sight.",
    "Odčitku zadaj na točki {name} ne sledi noben drug odčitek.",
  ],
  notAWorkbook: [
    "This is no .xlsx workbook, or it is damaged. Save it again as .xlsx or CSV.",
    "To ni delovni zvezek .xlsx ali pa je poškodovan. Znova ga shranite kot .xlsx ali CSV.",
  ],
  sheetLeftOut: ["This sheet has no known header and was left out.", "List nima znane glave, zato je izpuščen."],
  instrumentFile: [
    "This is an instrument’s raw file ({format}), not a table. In the instrument or its program, export the observations as a CSV table with station, target, angles and distances, and open that.",
    "To je izvorna datoteka instrumenta ({format}) in ne preglednica. V instrumentu ali njegovem programu izvozite opazovanja v preglednico CSV s stojiščem, vizuro, koti in dolžinami ter odprite to.",
  ],
  hiddenSheet: [
    "This sheet is hidden in the workbook, so it is left out.",
    "Ta list je v delovnem zvezku skrit, zato je izpuščen.",
  ],
  hiddenColumns: [
    "{count|Column|Columns} {names} {count|is|are} hidden in the workbook, so {count|it is|they are} left out.",
    "{count|Stolpec|Stolpca|Stolpci|Stolpci} {names} {count|je|sta|so|so} v delovnem zvezku {count|skrit|skrita|skriti|skriti}, zato {count|je izpuščen|sta izpuščena|so izpuščeni|so izpuščeni}.",
  ],
  onlyHiddenRows: [
    "All its rows are hidden in the workbook. Show the rows that you want to use, and save it again.",
    "Vse vrstice so v delovnem zvezku skrite. Prikažite tiste, ki jih želite uporabiti, in zvezek znova shranite.",
  ],
  errorCell: [
    "The cell shows the error {text}. Correct its formula in the spreadsheet, or type the value.",
    "V celici je napaka {text}. Popravite formulo v preglednici ali pa vpišite vrednost.",
  ],
  uncalculatedCell: [
    "The formula {text} was saved without its value. Open the workbook in Excel or LibreOffice, recalculate it, and save it again.",
    "Formula {text} je shranjena brez vrednosti. Delovni zvezek odprite v Excelu ali LibreOfficeu, ga preračunajte in znova shranite.",
  ],
  dateForValue: [
    "The spreadsheet has turned this cell into the date {text}. Format the cell as a number or as text, and type the value again.",
    "Preglednica je to celico spremenila v datum {text}. Celico oblikujte kot število ali besedilo in vrednost znova vpišite.",
  ],
  datesForNames: [
    "In {count|line|lines} {lines}, the column “{column}” has a date for a name: {text}. Did the spreadsheet change a name such as 1-2? If so, format the column as text and type the name again.",
    "V {count|vrstici|vrsticah|vrsticah|vrsticah} {lines} je v stolpcu »{column}« namesto imena datum: {text}. Ali je preglednica spremenila ime, kot je 1-2? Če je, stolpec oblikujte kot besedilo in ime znova vpišite.",
  ],
  missingValues: [
    "In {count|line|lines} {lines}, the column “{column}” has {text}, which is read as an empty cell. Check that no value was lost there.",
    "V {count|vrstici|vrsticah|vrsticah|vrsticah} {lines} piše v stolpcu »{column}« {text}, kar beremo kot prazno celico. Preverite, ali se tam ni izgubila vrednost.",
  ],
  checkDisagrees: [
    "The column “{column}” has {booked}, which disagrees with the readings: they give {expected}. The readings are used, so check them in this row.",
    "V stolpcu »{column}« piše {booked}, iz odčitkov pa sledi {expected}. Uporabimo odčitke, zato jih v tej vrstici preverite.",
  ],
  moreChecksDisagree: [
    "{count} more worked-out {count|value disagrees|values disagree} with the readings.",
    "Z odčitki se ne {count|ujema|ujemata|ujemajo|ujema} še {count} {count|izračunana vrednost|izračunani vrednosti|izračunane vrednosti|izračunanih vrednosti}.",
  ],
  checksAgree: [
    "The {count|column|columns} {names} {count|agrees|agree} with the readings.",
    "{count|Stolpec|Stolpca|Stolpci|Stolpci} {names} se {count|ujema|ujemata|ujemajo|ujemajo} z odčitki.",
  ],
  checksNotCompared: [
    "The {count|column|columns} {names} {count|has|have} too few values to check the readings.",
    "V {count|stolpcu|stolpcih|stolpcih|stolpcih} {names} je premalo vrednosti za kontrolo odčitkov.",
  ],
  startDisagrees: [
    "The level book starts from {name} at {booked} m, which differs from its fixed height, {given}. The fixed height is used. Check which is right.",
    "Zapisnik se začne na točki {name} z višino {booked} m, njena dana višina pa je {given}. Uporabimo dano višino. Preverite, katera je prava.",
  ],
  negativeReadings: [
    "A negative reading in {count|line|lines} {lines} is read as an inverted staff, held upside down under its point.",
    "Negativni odčitek v {count|vrstici|vrsticah|vrsticah|vrsticah} {lines} beremo kot odčitek na obrnjeni lati, ki je bila pod točko.",
  ],
  severalForesights: [
    "In {count|line|lines} {lines}, a sight follows a foresight with no backsight between them, so it is taken from the same set-up. If the level was moved, add the missing backsight.",
    "V {count|vrstici|vrsticah|vrsticah|vrsticah} {lines} sledi odčitku spredaj nov odčitek, ne da bi bil vmes odčitek zadaj, zato ga štejemo k istemu stojišču. Če ste nivelir prestavili, dodajte manjkajoči odčitek zadaj.",
  ],
  changePointsNamed: [
    "{count|A change point has|Some change points have} no name, and {count|is|are} called {names} after {count|its line|their lines}.",
    "{count|Izmenišče brez imena je|Izmenišči brez imena sta|Izmenišča brez imena so|Izmenišča brez imena so} po številki vrstice {count|poimenovano|poimenovani|poimenovana|poimenovana} {names}.",
  ],
  zerosNotRead: [
    "In the {count|column|columns} {names}, a 0 is read as an empty cell: nothing was measured there.",
    "V {count|stolpcu|stolpcih|stolpcih|stolpcih} {names} beremo ničlo kot prazno celico: tam ni bilo nič izmerjeno.",
  ],
  riseAndFall: [
    "This row has both a rise and a fall. Keep the one that was measured.",
    "V tej vrstici sta vpisana dvig in padec. Obdržite tistega, ki je bil izmerjen.",
  ],
  oneAxisFixed: [
    "Only one of this point’s two plane coordinates is marked as fixed. Mark both or neither.",
    "Kot dana je označena le ena od obeh ravninskih koordinat te točke. Označite obe ali nobene.",
  ],
  sameSetUp: [
    "The directions at {names} come in separate groups. They are read as one set-up, because a group has no backsight of its own. If the instrument was set up again, add the direction to its backsight.",
    "Smeri na stojišču {names} so zapisane v ločenih skupinah. Beremo jih kot eno postavitev, ker ena od skupin nima svoje orientacije. Če ste instrument postavili znova, dodajte smer na orientacijsko točko.",
  ],
  noInstrumentHeight: [
    "The instrument height at {names} is empty or 0, so 0 m is used. Enter it if the instrument stood above the point.",
    "Višina instrumenta na {count|stojišču|stojiščih|stojiščih|stojiščih} {names} ni vpisana ali je 0, zato uporabimo 0 m. Če je instrument stal nad točko, jo vpišite.",
  ],
  noTargetHeight: [
    "The target height in {count|line|lines} {lines} is empty or 0, so 0 m is used. Enter it if the target stood above the point.",
    "Višina signala v {count|vrstici|vrsticah|vrsticah|vrsticah} {lines} ni vpisana ali je 0, zato uporabimo 0 m. Če je signal stal nad točko, jo vpišite.",
  ],
  feetBesideMetres: [
    "This table is in feet, but the numbers that are already in the field book are read as metres. If those are in feet too, open all the tables together as a new problem.",
    "Ta preglednica je v čevljih, števila, ki so že v zapisniku, pa beremo kot metre. Če so tudi ta v čevljih, odprite vse preglednice hkrati kot novo nalogo.",
  ],
  secondFace: [
    "{count} {count|reading|readings} in the second face {count|was|were} turned into the first.",
    "V prvo krožno lego {count|je preračunan|sta preračunana|so preračunani|je preračunanih} {count} {count|odčitek|odčitka|odčitki|odčitkov} iz druge.",
  ],
  newPoints: [
    "{names} {count|is|are} met only in the observations, and so {count|is|are} new.",
    "{count|Točka|Točki|Točke|Točke} {names} {count|nastopa|nastopata|nastopajo|nastopajo} le v opazovanjih, zato {count|je nova|sta novi|so nove|so nove}.",
  ],
  assumedPrecisions: [
    "Precisions are missing, so {angle} and {length} are assumed. With no redundancy they change only the σs, not the coordinates.",
    "Natančnosti manjkajo, zato privzamemo {angle} in {length}. Ker ni nadštevilnih opazovanj, vplivajo le na σ, ne na koordinate.",
  ],
  grossMisfit: [
    "The observations miss grossly, and no other unit or order of the axes explains it. Look for a blunder in the tests.",
    "Opazovanja močno odstopajo, česar ne pojasni nobena druga enota ali vrstni red osi. Grobi pogrešek poiščite s testi.",
  ],
  unusedColumn: [
    "No observation here needs the column “{name}”.",
    "Stolpca »{name}« ne potrebuje nobeno od teh opazovanj.",
  ],
  mixedWeights: [
    "The weights in “{name}” cannot compare angles with lengths. Give σs in their place.",
    "Z utežmi v stolpcu »{name}« ne moremo primerjati kotov in dolžin. Namesto njih podajte σ.",
  ],
  noKind: [
    "Nothing says what was measured. Add a column “kind”, or name the column of values dh, distance, direction, angle or bearing.",
    "Ni razvidno, kaj je bilo merjeno. Dodajte stolpec »vrsta« ali pa stolpec z vrednostmi poimenujte višinska razlika, dolžina, smer, kot ali smerni kot.",
  ],
  sharedSigma: [
    "One σ cannot serve a row of several observations. Remove it and give the precisions by kind, or give each observation a row.",
    "En σ ne more veljati za več opazovanj v isti vrstici. Odstranite ga in podajte natančnosti po vrstah ali pa vsako opazovanje vpišite v svojo vrstico.",
  ],
  noRows: ["There are no data in it.", "Podatkov ni."],
  unknownColumn: [
    "The column “{name}” is not a known one and was left out.",
    "Stolpca »{name}« ne poznamo, zato je izpuščen.",
  ],
  repeatedColumn: ["The column “{name}” repeats an earlier one.", "Stolpec »{name}« se ponavlja."],
  raggedRow: [
    "This row has more cells than there are columns. With decimal commas, separate the cells with semicolons.",
    "Vrstica ima več celic, kot je stolpcev. Pri decimalnih vejicah ločite celice s podpičji.",
  ],
  badQuotes: [
    "A quotation mark is not closed. Write arc seconds as ″ or ''.",
    "Narekovaj ni zaprt. Kotne sekunde zapišite z ″ ali ''.",
  ],
  unknownWord: ["“{text}” is not one of: {known}.", "»{text}« ni med možnostmi: {known}."],
};
