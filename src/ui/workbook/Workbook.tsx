import { lazy, type ReactNode, Suspense, useEffect, useMemo } from "react";
import { buildSheet } from "../../sheet/build";
import { useRoute } from "../../state/route";
import { useNotation } from "../../state/settings";
import { setTuning } from "../../state/work";
import { FORM } from "../../text/page";
import { useTrail } from "../explain/focus";
import { Say } from "../Say";
import { type Scene, TunerContext } from "../sheet/scene";
import { Answer } from "./Answer";
import { usePin } from "./pin";
import { Spread } from "./Spread";
import type { Subject } from "./subject";

const Practice = lazy(() => import("../practice/Practice"));
const Presentation = lazy(() => import("../present/Presentation"));
const ClassSet = lazy(() => import("../share/ClassSet"));
const Explain = lazy(() => import("../explain/Explain"));

function View({ subject, scene }: { subject: Subject; scene?: Scene }): ReactNode {
  const view = useRoute((route) => route.view);
  if (scene && view === "practice") return <Practice subject={subject} scene={scene} />;
  if (scene && view === "present") return <Presentation subject={subject} scene={scene} />;
  if (scene && view === "class") return <ClassSet subject={subject} scene={scene} />;
  return (
    <Spread
      subject={subject}
      scene={scene}
      summary={scene && <Answer sheet={scene.sheet} />}
      hint={<Say it={FORM.explainHint} />}
    />
  );
}

export function Workbook({ subject }: { subject: Subject }): ReactNode {
  const { study, tuning, workKey } = subject;
  const notation = useNotation();
  const view = useRoute((route) => route.view);
  const mode = view === "practice" ? view : "solution";
  const scene = useMemo(
    (): Scene | undefined => study && { study, sheet: buildSheet(study, notation), notation, mode },
    [study, notation, mode],
  );
  const tuner = useMemo(() => ({ tuning, tune: setTuning.bind(null, workKey) }), [tuning, workKey]);
  const isExplaining = useTrail(({ trail }) => trail.length > 0);
  useEffect(() => () => useTrail.setState({ trail: [] }), [view]);
  useEffect(() => () => usePin.setState({ pinned: undefined }), []);
  return (
    <TunerContext value={tuner}>
      <View subject={subject} scene={scene} />
      <Suspense>{isExplaining && scene?.mode === "solution" && <Explain scene={scene} />}</Suspense>
    </TunerContext>
  );
}
