// Cyrillic in LaTeX. It is set in the T2A encoding where that is installed, and is otherwise written in Latin letters, so
// that the document compiles everywhere.

/** The letters of Russian, Ukrainian, Belarusian, Bulgarian, Serbian, Macedonian and Kazakh, with their Latin forms. */
const LATIN = new Map(
  (
    "аa бb вv гg ґg дd ђđ ѓǵ еe ёë єje жž зz ѕdz иi іi їji йj јj кk лl љlj мm нn њnj оo пp рr сs тt ћć ќḱ уu ўu фf хh " +
    "цc чč џdž шš щšč ъ’ ыy ь’ эe юju яja ѐè ѝì әä ғg қq ңn өö ұu үü һh"
  )
    .split(" ")
    .map((pair) => [pair[0], pair.slice(1)]),
);

const LETTERS = [...LATIN.keys()].join("");
export const CYRILLIC_WORD = new RegExp(`([${LETTERS}${LETTERS.toUpperCase()}]+)`);

export const CYRILLIC_PREAMBLE = String.raw`\newif\ifhascyrillic
\IfFileExists{t2aenc.def}{\hascyrillictrue}{}
\ifhascyrillic
  \usepackage[T2A,T1]{fontenc}
  \DeclareRobustCommand{\incyrillic}[2]{{\fontencoding{T2A}\fontfamily{cmr}\selectfont #1}}
\else
  \DeclareRobustCommand{\incyrillic}[2]{#2}
\fi`;

export function transliterated(word: string): string {
  return [...word]
    .map((letter) => {
      const latin = LATIN.get(letter.toLowerCase()) ?? letter;
      return LATIN.has(letter) ? latin : latin[0].toUpperCase() + latin.slice(1);
    })
    .join("");
}
