import type { FileFault } from "../../core/faults/files";
import type { Message } from "../message";

export const FILE_FAULTS: Record<FileFault, Message> = {
  notJson: [
    "This is not valid JSON, so it is not a problem file. Look for a missing comma, quote or bracket.",
    "To ni veljaven zapis JSON, zato ni datoteka z nalogo. Morda manjka vejica, narekovaj ali oklepaj.",
  ],
  notAProblem: [
    "This is not a problem file: its “format” must be “{format}”.",
    "To ni datoteka z nalogo: polje »format« mora biti »{format}«.",
  ],
  newerFormat: [
    "The format “{found}” is not one that this release reads; it reads “{format}”. Use a newer release.",
    "Oblike »{found}« ta izdaja ne bere; bere »{format}«. Uporabite novejšo izdajo.",
  ],
  unknownField: ["Unknown field “{name}”.", "Neznano polje »{name}«."],
  missingField: ["“{name}” is missing.", "Manjka »{name}«."],
  wrongType: ["{text} is the wrong kind of value here.", "Vrednost {text} tu ni prave vrste."],
  repeatedField: ["“{name}” is given twice.", "Polje »{name}« je podano dvakrat."],
  badEncoding: [
    "This is not a text file. From a spreadsheet, save it as CSV.",
    "To ni besedilna datoteka. Preglednico shranite v obliki CSV.",
  ],
  mixedEncoding: [
    "The file is in UTF-8, but a character here is not. Retype it, or save the file again as UTF-8.",
    "Datoteka je v kodiranju UTF-8, eden od znakov na tem mestu pa ne. Vpišite ga znova ali datoteko znova shranite v UTF-8.",
  ],
  cannotRead: ["The file cannot be read ({reason}).", "Datoteke ni mogoče prebrati ({reason})."],
  linkCut: [
    "This link is cut off or damaged. Ask for it again, and copy it whole.",
    "Povezava je nepopolna ali poškodovana. Pridobite jo znova in jo kopirajte v celoti.",
  ],
  linkNewer: [
    "This link comes from a newer release. Reload the page to update.",
    "Povezava je iz novejše izdaje. Za posodobitev znova naložite stran.",
  ],
  pasteShape: [
    "The pasted block is {found}, but there is room for {room} from this cell on.",
    "Prilepljeni blok meri {found}, od te celice naprej pa je prostora za {room}.",
  ],
  pasteAbridged: [
    "The program printed “…” in place of some entries. Print the whole matrix and paste it again; in NumPy, first call np.set_printoptions(threshold=np.inf).",
    "Program je namesto nekaterih elementov izpisal »…«. Izpišite celo matriko in jo prilepite znova; v NumPyju prej pokličite np.set_printoptions(threshold=np.inf).",
  ],
  limitSize: ["This is over the size limit of {limit} MB.", "Presežena je omejitev velikosti {limit} MB."],
  limitObservations: ["This is over the limit of {limit} observations.", "Presežena je omejitev {limit} opazovanj."],
  limitUnknowns: ["This is over the limit of {limit} unknowns.", "Presežena je omejitev {limit} neznank."],
  limitRows: ["This is over the limit of {limit} rows.", "Presežena je omejitev {limit} vrstic."],
  limitFormula: [
    "This is over the limit of {limit} characters for a formula.",
    "Presežena je omejitev {limit} znakov za formulo.",
  ],
  limitDepth: [
    "The formula is nested deeper than the limit of {limit} levels.",
    "Presežena je omejitev {limit} ravni gnezdenja.",
  ],
  limitIterations: ["This is over the limit of {limit} iterations.", "Presežena je omejitev {limit} iteracij."],
  internal: [
    "Something went wrong in the workbook itself ({reason}). Your data are kept.",
    "V programu je prišlo do napake ({reason}). Vaši podatki so ohranjeni.",
  ],
};
