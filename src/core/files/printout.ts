import { attempt } from "../fault";
import { readBlock, withoutPrompts } from "./block";
import { checkSize } from "./decode";

/** `N =`, `N:` or `N = [`, and a name alone on its line, as `disp` and `print` put it before a matrix. */
const NAMED = /^\s*(\p{L}[\p{L}\d_.]*)\s*(?:[=:]\s*(.*))?$/u;
/** Words that a program may print alone on a line, and that are not the name of a matrix. */
const NO_NAME = /^(ans|Inf|NaN|nan|inf)$/;
/** IPython shows a value under the line that asked for it. */
const ECHOED = /^In ?\[\d+\]: *([\p{L}\d_]+)\s*\n+Out\[\d+\]:/gmu;

/** The matrices in what MATLAB, Octave or Python printed, by name. A name printed again keeps its last value. */
export function readPrintout(pasted: string): Map<string, string[][]> {
  checkSize(pasted.length);
  const bodies = new Map<string, string[]>();
  let body: string[] = [];
  for (const line of withoutPrompts(pasted.replace(/\r\n?/g, "\n").replace(ECHOED, "$1 =")).split("\n")) {
    const [, name, rest = ""] = NAMED.exec(line) ?? [];
    if (name) body = [];
    if (name && !NO_NAME.test(name)) bodies.set(name, body);
    body.push(name ? rest : line);
  }
  return new Map(
    [...bodies].flatMap(([name, lines]) => {
      const block = attempt(() => readBlock(lines.join("\n")));
      const isNumbers = block.ok && block.value.flat().every((cell) => /\d/.test(cell));
      return isNumbers ? [[name, block.value]] : [];
    }),
  );
}
