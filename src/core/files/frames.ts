// pandas and R print a matrix with a label over each column and before each row. These functions leave only the numbers.

/** What pandas prints under a frame or a series. */
export const FRAME_FOOTER = /^\s*(?:(?:Name|Length): .*)?dtype: \w+\s*$|^\s*\[\d+ rows x \d+ columns\]\s*$/;
/** R's [,1] over a column, and its [1,] or [1] before a row. */
const R_COLUMNS = /^\s*\[,(\d+)\](?:\s+\[,\d+\])*\s*$/gm;
const R_ROW = /^\s*\[\d+,\]|^\s*\[\d+\](?= +[-\d])/gm;

function wordsOf(line: string): string[] {
  return line
    .replace(/\\\s*$/, "")
    .trim()
    .split(/\s+/);
}

/** Labels are names, or whole numbers that count up by one. */
function areLabels(words: string[]): boolean {
  return words.every((word) => /^\p{L}/u.test(word)) || words.every((word, i) => word === String(Number(words[0]) + i));
}

/** The rows of a frame without their labels, if these lines are one. */
function rowsOfFrame([header, ...lines]: string[]): string[] | undefined {
  // Only the header of a frame is indented, since the row labels start at the margin.
  if (!/^\s/.test(header) || lines.length === 0 || lines.some((line) => /^\s/.test(line))) return undefined;
  const [columns, rows] = [wordsOf(header), lines.map(wordsOf)];
  // A named index has its name on a line of its own.
  if (rows[0].length === 1) rows.shift();
  const isFrame = areLabels(columns) && rows.every((row) => row.length === columns.length + 1);
  return isFrame && areLabels(rows.map(([label]) => label)) ? rows.map((row) => row.slice(1).join("  ")) : undefined;
}

/** A wide frame is printed in groups of columns. They are marked as MATLAB marks its own, for the caller to join. */
export function withoutLabels(text: string): string {
  const lines = text.replace(R_COLUMNS, "Column $1").replace(R_ROW, "").split("\n");
  const body = lines.filter((line) => !FRAME_FOOTER.test(line));
  if (lines.some((line) => FRAME_FOOTER.test(line) && line.includes("dtype")))
    return body.map((line) => line.replace(/^\S+\s+(?=\S+\s*$)/, "")).join("\n");
  const groups = body
    .join("\n")
    .split(/\n\s*\n/)
    .map((group) => group.split("\n").filter((line) => line.trim() !== ""));
  // Copying often loses the header's indentation. The labels 0, 1, 2 over rows that start with 0 are still unmistakable.
  const indented = groups
    .filter((group) => group.length > 0)
    .map(([header, ...rest]) =>
      /^0(\s+\d+)*\s*\\?$/.test(header) && /^0\s/.test(rest[0] ?? "") ? [` ${header}`, ...rest] : [header, ...rest],
    );
  const frames = indented.map(rowsOfFrame);
  if (frames.length === 0 || !frames.every((rows) => rows !== undefined)) return body.join("\n");
  return frames.map((rows) => ["Column 1", ...rows].join("\n")).join("\n");
}
