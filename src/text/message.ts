import { plainTex } from "../core/formula/plain";
import { remember } from "../core/remember";

export type Language = "en" | "sl";

/**
 * One sentence in both languages. `$…$` is TeX, `{name}` a parameter, and `{count|one|other}` a plural form, for which
 * Slovenian has four: one, two, three or four, and the rest. `**…**` is emphasis, for a rule that students often break.
 */
export type Message = readonly [en: string, sl: string];

export type Texts = Record<string, Message>;

/** A string is always plain text, so nothing that a user typed is ever read as TeX. */
export type Param = string | number | { tex: string } | { italic: Phrase } | Phrase | Param[];
export type Params = Readonly<Record<string, Param>>;

export interface Phrase {
  message: Message;
  params?: Params;
}

type Run = ({ text: string } | { tex: string }) & { isStrong?: true; isItalic?: true };

const EMPHASIS = "**";

export function phrase(message: Message, params?: Params): Phrase {
  return { message, params };
}

/** Text that is the same in both languages, such as a user's title. */
export function verbatim(text: string): Phrase {
  return phrase(["{text}", "{text}"], { text });
}

export function mathPhrase(tex: string): Phrase {
  return phrase(["{math}", "{math}"], { math: { tex } });
}

export function decimalMarkOf(language: Language): "," | "." {
  return language === "sl" ? "," : ".";
}

/** For dates and times. British English puts the day before the month, as Slovenian does. */
export const LOCALES: Record<Language, string> = { en: "en-GB", sl: "sl" };

const PLURALS = { en: ["one", "other"], sl: ["one", "two", "few", "other"] };
const pluralRules = remember(2, (language) => new Intl.PluralRules(language));

const DECIMAL_COMMA = /\d(,|\{,\})\d/;

function runsOf(param: Param, language: Language): Run[] {
  if (typeof param === "string") return [{ text: param }];
  if (typeof param === "number") return [{ text: String(param).replace(".", decimalMarkOf(language)) }];
  if (Array.isArray(param)) {
    const items = param.map((item) => runsOf(item, language));
    // Beside decimal commas, a comma would not tell the items apart.
    const hasComma =
      language === "sl" && items.flat().some((run) => DECIMAL_COMMA.test("tex" in run ? run.tex : run.text));
    return items.flatMap((runs, i) => (i > 0 ? [{ text: hasComma ? "; " : ", " }, ...runs] : runs));
  }
  if ("italic" in param) return render(param.italic, language).map((run) => ({ ...run, isItalic: true }));
  return "tex" in param ? [{ tex: param.tex }] : render(param, language);
}

/** A sentence that lacks a parameter fails a test. A reader gets the sentence without it, and never a blank page. */
function reportMissing(name: string, template: string): void {
  const message = `Missing parameter {${name}} in: ${template}`;
  if (import.meta.env?.MODE === "test") throw new Error(message);
  console.error(message);
}

function filledIn(template: string, params: Params, language: Language): Run[] {
  return template.split(/(\$[^$]+\$|\{\w+(?:\|[^{}]*)?\})/).flatMap((part, index): Run[] => {
    if (index % 2 === 0) return part ? [{ text: part }] : [];
    if (part.startsWith("$")) return [{ tex: part.slice(1, -1) }];
    const [name, ...forms] = part.slice(1, -1).split("|");
    if (params[name] === undefined) reportMissing(name, template);
    if (forms.length === 0) return runsOf(params[name] ?? "", language);
    return [{ text: forms[PLURALS[language].indexOf(pluralRules(language).select(Number(params[name])))] }];
  });
}

export function render({ message, params = {} }: Phrase, language: Language): Run[] {
  return message[language === "en" ? 0 : 1].split(EMPHASIS).flatMap((part, index) => {
    const runs = filledIn(part, params, language);
    return index % 2 === 0 ? runs : runs.map((run): Run => ({ ...run, isStrong: true }));
  });
}

/** A sentence as one string: `write` gives each run, and `emphasise` wraps each stretch of emphasised runs. */
export function joinRuns(runs: Run[], write: (run: Run) => string, emphasise: (text: string) => string): string {
  const stretches: Run[][] = [];
  runs.forEach((run, i) => {
    if (i === 0 || run.isStrong !== runs[i - 1].isStrong) stretches.push([]);
    stretches[stretches.length - 1].push(run);
  });
  return stretches.map((stretch) => (stretch[0].isStrong ? emphasise : String)(stretch.map(write).join(""))).join("");
}

/** `mark` is written on both sides of emphasised words. */
export function plainText(said: Phrase, language: Language, mark = ""): string {
  return joinRuns(
    render(said, language),
    (run) => ("tex" in run ? plainTex(run.tex) : run.text),
    (text) => mark + text + mark,
  );
}
