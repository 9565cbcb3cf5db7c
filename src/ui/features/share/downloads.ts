import { variantName } from "../../../core/variant-name";
import { isOwnTransformation } from "../../../sheet/fits/points";
import { coordinatesAsCsv } from "../../../sheet/output/csv";
import { sheetAsLatex } from "../../../sheet/output/latex";
import { pointsAsCsv } from "../../../sheet/output/point-list";
import { tableAsCsv } from "../../../sheet/output/table-csv";
import type { Sheet } from "../../../sheet/sheet";
import { useRoute } from "../../../state/route";
import { SHARE } from "../../../text/lecture";
import { type Language, phrase, plainText } from "../../../text/message";
import { download, fileName } from "../../shared/elements/files";
import type { SayText } from "../../shared/elements/Say";

function shownVariant(): string {
  return variantName(useRoute.getState().params.variant);
}

export function downloadLatex(sheet: Sheet, language: Language, includesFurther: boolean): void {
  const title = [sheet.title, phrase(SHARE[sheet.mode])]
    .map((said) => plainText(said, language).slice(0, 40))
    .join(" ");
  download(
    fileName(title, "tex", shownVariant()),
    sheetAsLatex(sheet, language, includesFurther, shownVariant()),
    "application/x-tex",
  );
}

/** The adjusted coordinates of a network or a transformation, or the results of another table of data. */
export function downloadCoordinates(sheet: Sheet, say: SayText): void {
  const { problem, solution, task, notation } = sheet;
  const { networkIndex, tableIndex } = task;
  const asCsv = isOwnTransformation(sheet) ? pointsAsCsv : tableAsCsv;
  const csv = networkIndex
    ? coordinatesAsCsv(solution, networkIndex, notation.decimalMark)
    : tableIndex && asCsv({ problem, solution, tableIndex }, notation.decimalMark, say);
  if (csv) download(fileName(say(sheet.title), "csv", shownVariant()), csv, "text/csv");
}
