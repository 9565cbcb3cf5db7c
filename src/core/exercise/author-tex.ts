// The TeX that an author may write. It goes into the page and into LaTeX exports as it is, so it is held to a list of
// commands that both KaTeX and pdflatex with amsmath know, and none of which defines a macro, reads a file or makes a link.
import { refuse } from "../fault";

export const TEX_SYMBOLS = `
  alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi varpi rho varrho sigma
  varsigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega ell
  sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh exp ln log lg det dim min max lim deg arg bmod
  sum prod int iint oint partial nabla infty prime circ angle triangle perp parallel emptyset forall exists
  pm mp times div cdot ast star bullet setminus cup cap wedge vee oplus otimes
  le leq ge geq ne neq approx sim simeq cong equiv propto ll gg in notin subset subseteq mid doteq
  to rightarrow leftarrow leftrightarrow Rightarrow Leftarrow Leftrightarrow longrightarrow mapsto uparrow downarrow
  ldots cdots vdots ddots dots top langle rangle lfloor rfloor lceil rceil lvert rvert lVert rVert vert Vert
  quad qquad displaystyle textstyle scriptstyle`
  .trim()
  .split(/\s+/);

/** These take one argument, two arguments, or a bracket. */
export const TEX_FUNCTIONS = `
  sqrt hat bar tilde vec dot ddot check widehat widetilde overline underline overrightarrow overbrace underbrace boxed
  text textit textbf textrm mathrm mathit mathbf mathsf mathcal boldsymbol operatorname phantom
  frac dfrac tfrac binom overset underset stackrel left right big Big bigg Bigg bigl bigr Bigl Bigr limits hline`
  .trim()
  .split(/\s+/);

const ENVIRONMENTS = ["matrix", "bmatrix", "pmatrix", "vmatrix", "aligned", "gathered", "cases", "array"];
/** After a backslash: spaces, a new row, and signs that are otherwise special. */
const ESCAPED_SIGNS = ",;:! \\{}%&#_$|";
/** A comment could hide the formula's end, `#` is a macro's parameter, and `^^` spells any character by its code. */
const REFUSED_SIGNS = ["%", "#", "$", "^^"];

const TOKEN = /\\(begin|end)\s*\{([^{}]*)\}|\\([A-Za-z@]+|[^]?)|\^\^|[{}%#$]/g;

function isAllowed(command: string): boolean {
  return command.length === 1
    ? ESCAPED_SIGNS.includes(command)
    : TEX_SYMBOLS.includes(command) || TEX_FUNCTIONS.includes(command);
}

/** Refuses what is not on the lists, and a group that is left open. `start` is the formula's position in its text. */
export function checkAuthorTex(tex: string, start: number): void {
  const open: string[] = [];
  const unbalanced = (): never => refuse("texUnbalanced", { text: tex.slice(0, 60) }, { position: start });
  for (const { 0: token, 1: side, 2: environment, 3: command, index } of tex.matchAll(TOKEN)) {
    const isRefused = side
      ? !ENVIRONMENTS.includes(environment)
      : command === undefined
        ? REFUSED_SIGNS.includes(token)
        : !isAllowed(command);
    if (isRefused) refuse("texNotAllowed", { text: token }, { position: start + index });
    if (token === "{" || side === "begin") open.push(environment ?? "");
    if ((token === "}" || side === "end") && open.pop() !== (environment ?? "")) unbalanced();
  }
  if (open.length > 0) unbalanced();
}
