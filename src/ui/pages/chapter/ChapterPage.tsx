import "../../styles/chapter.css";
import { lazy, type ReactNode, Suspense, use, useDeferredValue, useEffect, useMemo } from "react";
import { remember } from "../../../core/remember";
import { chapterSheet, predictionsOf, sceneAt } from "../../../examples/chapters/chapter";
import { CHAPTERS } from "../../../examples/contents";
import { useRoute } from "../../../state/route";
import { useNotation } from "../../../state/settings";
import { useTrail } from "../../features/explain/focus";
import { AxisLabels } from "../../shared/sheet/AxisLabels";
import { PredictionViewContext } from "../../shared/sheet/contexts";
import type { OpenSheet } from "../../shared/sheet/open-task";
import { ApparatusContext, Readings, Sliders } from "./Apparatus";
import { PlateView } from "./PlateView";
import { PredictionView } from "./Predictions";
import { Reading } from "./Reading";
import { useDials } from "./useDials";

const Presentation = lazy(() => import("../../features/present/Presentation"));
const Explain = lazy(() => import("../../features/explain/Explain"));

const loadIntroduction = remember(CHAPTERS.length, (index) => CHAPTERS[Number(index)].introduction());

const BESIDE_SLIDES: Omit<OpenSheet, "workKey" | "solved"> = {
  isOutOfDate: false,
  carried: {},
  plate: <PlateView />,
  form: (
    <div className="apparatus">
      <Readings />
      <Sliders />
    </div>
  ),
};

export default function ChapterPage({ page }: { page: string }): ReactNode {
  const index = CHAPTERS.findIndex((entry) => entry.page === page);
  const chapter = use(loadIntroduction(String(index))).default;
  const notation = useNotation();
  const isPresenting = useRoute(({ view }) => view === "present");
  const [dials, turning] = useDials(chapter);
  const scene = useMemo(() => sceneAt(chapter, dials, notation), [chapter, dials, notation]);
  const apparatus = useMemo(() => ({ ...turning, chapter, scene }), [turning, chapter, scene]);
  const predictions = useMemo(() => predictionsOf(chapter, notation), [chapter, notation]);
  // The figure follows the hand, and the text's numbers follow as they can.
  const told = useDeferredValue(scene);
  const sheet = useMemo(
    () => chapterSheet(chapter, CHAPTERS[index].title, told, predictions),
    [chapter, index, told, predictions],
  );
  const view = useMemo(
    () =>
      isPresenting ? (
        <Presentation openTask={{ ...BESIDE_SLIDES, workKey: page, solved: sheet }} sheet={sheet} />
      ) : (
        <Reading index={index} sheet={sheet} predictions={predictions} />
      ),
    [isPresenting, page, index, sheet, predictions],
  );
  const isExplaining = useTrail(({ trail }) => trail.length > 0);
  useEffect(() => () => useTrail.setState({ trail: [] }), [isPresenting]);
  return (
    <ApparatusContext value={apparatus}>
      <PredictionViewContext value={PredictionView}>{view}</PredictionViewContext>
      <AxisLabels sheet={sheet} />
      <Suspense>{isExplaining && <Explain sheet={sheet} />}</Suspense>
    </ApparatusContext>
  );
}
