import { type ReactNode, useMemo } from "react";
import { withoutAnswers } from "../../../sheet/drawing/figure";
import { exerciseSheet } from "../../../sheet/practice/model-sheet";
import type { SolvedTask } from "../../../sheet/task";
import { useNotation } from "../../../state/settings";
import { AUTHOR } from "../../../text/author";
import { decimalMarkOf } from "../../../text/message";
import { Rescue } from "../../shared/elements/Rescue";
import { LanguageContext, Say, useSay } from "../../shared/elements/Say";
import { FigureView } from "../../shared/figure/FigureView";
import { Variant } from "../../shared/form/Variant";
import { Blocks } from "../../shared/sheet/SheetView";
import { Steps } from "../../shared/sheet/Steps";
import { useAuthoring } from "./edit";

/** The exercise as a student gets it, in the language that is being written. */
export function Preview({ solved, isStale }: { solved: SolvedTask; isStale: boolean }): ReactNode {
  const say = useSay();
  const { language } = useAuthoring();
  const notation = useNotation();
  const sheet = useMemo(
    () => exerciseSheet(solved, { ...notation, decimalMark: decimalMarkOf(language) }, undefined),
    [solved, notation, language],
  );
  const figure = useMemo(() => sheet.figure && withoutAnswers(sheet.figure), [sheet]);
  return (
    <>
      <div className="preview-head">
        <h2>{say(AUTHOR.preview)}</h2>
        <Variant />
      </div>
      <p className="stale-note" role="status">
        {isStale && say(AUTHOR.previewStale)}
      </p>
      <LanguageContext value={language}>
        <div className={isStale ? "steps is-stale" : "steps"} lang={language}>
          <Rescue attempt={sheet}>
            <div className="opening">
              <h2 className="preview-title">
                <Say it={sheet.title} />
              </h2>
              <div className="task-figure">{figure && <FigureView figure={figure} />}</div>
              <Blocks sheet={sheet} blocks={sheet.opening} />
            </div>
            <Steps sheet={sheet} />
          </Rescue>
        </div>
      </LanguageContext>
    </>
  );
}
