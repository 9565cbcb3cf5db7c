import type { Texts } from "./message";

export const CLI = {
  usage: [
    `Usage:
  izravnava [--port N]               serve the workbook on this computer
  izravnava solve FILE               print the worked solution of a problem file or a GNU Gama file
  izravnava solve FILE --json        print every quantity, in metres and radians
  izravnava solve FILE --json --all  include matrices of over 10,000 entries
  izravnava solve POINTS OBS...      solve a field book from its tables (text or .xlsx)
  izravnava exercises [--json]       list the bank of exercises
  izravnava draw EXERCISE --variant TEXT
                                     print one student's numbers as a problem file; EXERCISE is an id or a file
  izravnava mark ASSIGNMENT HAND-INS...
                                     print the marks as CSV; HAND-INS are files, folders or ZIP archives
    --worksheet FILE                 print Moodle's grading worksheet instead, filled in
    --columns I,G,C,M                its columns of identifier, grade, comment and maximum, counted from 1

What a field book's tables do not say:
  --angles degrees|gon|packed        how bare angles are written; packed is D.MMSS
  --east y|x                         which coordinate runs east
  --precision KIND=VALUE             for distance, ppm, direction, angle, bearing, zenith, levelling
  --datum all                        adjust as a free network
  --answer KEY=OPTION                any other question, as the command prints it

Options: --lang en|sl, --help, --version`,
    `Uporaba:
  izravnava [--port N]                   zažene delovni zvezek na tem računalniku
  izravnava solve DATOTEKA               izpiše rešitev za datoteko z nalogo ali datoteko GNU Gama
  izravnava solve DATOTEKA --json        izpiše vse količine v metrih in radianih
  izravnava solve DATOTEKA --json --all  izpiše tudi matrike z več kot 10.000 elementi
  izravnava solve TOČKE OPAZOVANJA...    reši terenski zapisnik iz preglednic (besedilo ali .xlsx)
  izravnava exercises [--json]           izpiše zbirko nalog
  izravnava draw NALOGA --variant BESEDILO
                                         izpiše nalogo s podatki enega študenta; NALOGA je oznaka ali datoteka
  izravnava mark DOMAČA-NALOGA ODDAJE... izpiše točke kot CSV; ODDAJE so datoteke, mape ali arhivi ZIP
    --worksheet DATOTEKA                 namesto tega izpiše izpolnjen Moodlov ocenjevalni list
    --columns I,O,K,N                    stolpci z identifikatorjem, oceno, komentarjem in najvišjo oceno, šteti od 1

Česar preglednice zapisnika ne povedo:
  --angles degrees|gon|packed            zapis kotov brez enote; packed je S.MMSS
  --east y|x                             katera koordinata kaže na vzhod
  --precision VRSTA=VREDNOST             za distance, ppm, direction, angle, bearing, zenith, levelling
  --datum all                            izravnava proste mreže
  --answer KLJUČ=MOŽNOST                 drugo vprašanje, kot ga izpiše ukaz

Možnosti: --lang en|sl, --help, --version`,
  ],
  badArguments: ["These arguments are not understood: {text}", "Teh argumentov ne razumemo: {text}"],
  badFlag: ["{flag} takes {known}, not “{text}”.", "{flag} sprejme {known}, ne pa »{text}«."],
  strayAnswer: [
    "--answer {text} answers no question of these tables.",
    "--answer {text} ni odgovor na nobeno vprašanje o teh preglednicah.",
  ],
  option: ["{option} ({flag})", "{option} ({flag})"],
  offered: ["    {flag}   {option}", "    {flag}   {option}"],
  otherRole: ["    --answer {key}=…   another role: {roles}", "    --answer {key}=…   druga vloga: {roles}"],
  noTables: [
    "No sheet has points or observations under a known header.",
    "Na nobenem listu ni točk ali opazovanj z znano glavo.",
  ],
  lacking: [
    "How precise are the observations? Give them a column of σ, or: {flags}",
    "Kako natančna so opazovanja? Dodajte stolpec s σ ali pa navedite: {flags}",
  ],
  twoTables: [
    "A field book takes two tables, one under the other or in two files: izravnava solve POINTS OBSERVATIONS",
    "Terenski zapisnik ima dve preglednici, eno pod drugo ali v dveh datotekah: izravnava solve TOČKE OPAZOVANJA",
  ],
  nothingMarked: ["No hand-in of this assignment was found.", "Nismo našli nobene oddaje te domače naloge."],
  badPort: [
    "--port takes a whole number from 0 to 65535, not “{text}”.",
    "--port zahteva celo število od 0 do 65535, ne »{text}«.",
  ],
  cannotListen: [
    "Port {port} cannot be used ({reason}). Choose another with --port.",
    "Vrat {port} ni mogoče uporabiti ({reason}). Druga izberite z možnostjo --port.",
  ],
  serving: ["Izravnava is at {address} (Ctrl+C stops it)", "Izravnava je na naslovu {address} (ustavite jo s Ctrl+C)"],
} satisfies Texts;
