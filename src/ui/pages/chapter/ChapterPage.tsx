import "../../styles/chapter.css";
import "../../styles/recipe.css";
import { lazy, type ReactNode, Suspense, use, useDeferredValue, useEffect, useMemo } from "react";
import { remember } from "../../../core/remember";
import { chapterSheet, predictionsOf } from "../../../examples/chapters/chapter";
import { CHAPTERS } from "../../../examples/contents";
import { useRoute } from "../../../state/route";
import { useNotation } from "../../../state/settings";
import { useTrail } from "../../features/explain/focus";
import { AxisLabels } from "../../shared/sheet/AxisLabels";
import { PredictionViewContext } from "../../shared/sheet/contexts";
import type { OpenSheet } from "../../shared/sheet/open-task";
import { ChapterFigure } from "./ChapterFigure";
import { ChapterText } from "./ChapterText";
import { ChapterFigureContext, DisplayedResults, Sliders } from "./FigureControls";
import { carriedSliders, linkedSliders } from "./linked-sliders";
import { PredictionView } from "./Predictions";
import { useSliders } from "./useSliders";

const Presentation = lazy(() => import("../../features/present/Presentation"));
const Explain = lazy(() => import("../../features/explain/Explain"));

const loadIntroduction = remember(CHAPTERS.length, (index) => CHAPTERS[Number(index)].introduction());

const BESIDE_SLIDES: Omit<OpenSheet, "workKey" | "solved" | "carried"> = {
  isOutOfDate: false,
  customFigure: <ChapterFigure />,
  form: (
    <div className="chapter-figure">
      <DisplayedResults />
      <Sliders />
    </div>
  ),
};

export default function ChapterPage({ page }: { page: string }): ReactNode {
  const index = CHAPTERS.findIndex((entry) => entry.page === page);
  const chapter = use(loadIntroduction(String(index))).default;
  const notation = useNotation();
  const isPresenting = useRoute(({ view }) => view === "present");
  const data = useRoute(({ params }) => params.data);
  const linked = useMemo(() => linkedSliders(chapter, data), [chapter, data]);
  const figureState = useSliders(chapter, linked);
  const predictions = useMemo(() => predictionsOf(chapter, notation), [chapter, notation]);
  // The figure is redrawn at once; the numbers in the text may lag behind it while a slider moves.
  const told = useDeferredValue(figureState.scene);
  const sheet = useMemo(
    () => chapterSheet(chapter, CHAPTERS[index].title, told, predictions),
    [chapter, index, told, predictions],
  );
  const view = useMemo(
    () =>
      isPresenting ? (
        <Presentation
          openTask={{ ...BESIDE_SLIDES, workKey: page, solved: sheet, carried: carriedSliders(told.sliders) }}
          sheet={sheet}
        />
      ) : (
        <ChapterText index={index} sheet={sheet} predictions={predictions} />
      ),
    [isPresenting, page, index, sheet, predictions, told],
  );
  const isExplaining = useTrail(({ trail }) => trail.length > 0);
  useEffect(() => () => useTrail.setState({ trail: [] }), [isPresenting]);
  return (
    <ChapterFigureContext value={figureState}>
      <PredictionViewContext value={PredictionView}>{view}</PredictionViewContext>
      <AxisLabels sheet={sheet} />
      <Suspense>{isExplaining && <Explain sheet={sheet} />}</Suspense>
    </ChapterFigureContext>
  );
}
