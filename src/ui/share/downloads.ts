import { coordinatesAsCsv } from "../../sheet/output/csv";
import { sheetAsLatex } from "../../sheet/output/latex";
import { SHARE } from "../../text/lecture";
import { type Language, phrase, plainText } from "../../text/message";
import { download, fileName } from "../files";
import type { SayText } from "../Say";
import type { Scene } from "../sheet/scene";

export function downloadLatex({ sheet, study, notation, mode }: Scene, language: Language): void {
  const title = [sheet.title, phrase(SHARE[mode])].map((said) => plainText(said, language).slice(0, 40)).join(" ");
  download(
    fileName(title, "tex"),
    sheetAsLatex(sheet, { worksheet: study.solution.worksheet, notation, language, mode }),
    "application/x-tex",
  );
}

export function downloadCoordinates({ sheet, study, notation }: Scene, say: SayText): void {
  if (study.brief.chart)
    download(
      fileName(say(sheet.title), "csv"),
      coordinatesAsCsv(study.solution, study.brief.chart, notation.decimalMark),
      "text/csv",
    );
}
