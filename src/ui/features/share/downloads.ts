import { coordinatesAsCsv } from "../../../sheet/output/csv";
import { sheetAsLatex } from "../../../sheet/output/latex";
import type { Sheet } from "../../../sheet/sheet";
import { SHARE } from "../../../text/lecture";
import { type Language, phrase, plainText } from "../../../text/message";
import { download, fileName } from "../../shared/elements/files";
import type { SayText } from "../../shared/elements/Say";

export function downloadLatex(sheet: Sheet, language: Language, includesFurther: boolean): void {
  const title = [sheet.title, phrase(SHARE[sheet.mode])]
    .map((said) => plainText(said, language).slice(0, 40))
    .join(" ");
  download(fileName(title, "tex"), sheetAsLatex(sheet, language, includesFurther), "application/x-tex");
}

export function downloadCoordinates(sheet: Sheet, say: SayText): void {
  if (sheet.task.networkIndex)
    download(
      fileName(say(sheet.title), "csv"),
      coordinatesAsCsv(sheet.solution, sheet.task.networkIndex, sheet.notation.decimalMark),
      "text/csv",
    );
}
