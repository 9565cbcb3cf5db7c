/** Instruments' own formats, each with a pattern that its records match and no table's rows do. */
const FORMATS: [name: string, record: RegExp][] = [
  // Words of a fixed length, such as 110002+00000041 21.104+06325100. GSI-16 begins each line with a star.
  ["Leica GSI", /^\*?\d\d[\d.]{4}[+-][^\s]{8}(?:[^\s]{8})?(?: +\d\d[\d.]{4}[+-]|\s*$)/],
  // A record's type and then fields that begin with their codes, such as SS,OP1,FP2,AR90.0000.
  ["RW5, TDS RAW", /^(?:JB,NM|MO,AD|OC,OP|BK,OP|LS,H[IR]|(?:SP|GPS),PN|(?:SS|TR|BD|BR|FD|FR),OP[^,]*,FP)/],
  ["Sokkia SDR", /^(?:00[A-Z]{2}SDR\d|0[2789](?:TP|F[12]|KI|MC|CO)[ \d]{4}.{20})/],
  ["Zeiss, Trimble M5", /^For[ _]M5\|Adr/],
  ["Nikon RAW", /^CO,(?:Nikon RAW|Instrument:|Dist Units:|Angle Units:|Zero azimuth:)/i],
  ["Topcon GTS-7", /^(?:GTS-7\d*\b|UNITS +[MF],[DG]|(?:STN|SS|BS|FS|HV|SD) {2,}[^\s,]+,)/],
];

/** How many lines at the top of a file are looked at. */
const FIRST_LINES = 20;
/** One matching line could be a title by chance. */
const FEWEST_RECORDS = 2;

/** The name of the instrument's format in which these lines are written, if they are in one. */
export function instrumentFormatOf(lines: string[]): string | undefined {
  const first = lines.filter((line) => line.trim() !== "").slice(0, FIRST_LINES);
  const needed = first.length === 1 ? 1 : FEWEST_RECORDS;
  return FORMATS.find(([, record]) => first.filter((line) => record.test(line.trim())).length >= needed)?.[0];
}
