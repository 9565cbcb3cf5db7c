import { lazy, type ReactNode, Suspense, useState } from "react";
import { FORM } from "../../../text/page";
import { Button } from "../../shared/elements/Button";
import type { ViewProps } from "../../shared/sheet/open-task";

const Share = lazy(() => import("../share/Share"));

export function ShareButton({ openTask, sheet, className }: ViewProps & { className?: string }): ReactNode {
  const [isSharing, setSharing] = useState(false);
  return (
    <>
      <Button label={FORM.share} className={className} onClick={() => setSharing(true)} />
      <Suspense>{isSharing && <Share openTask={openTask} sheet={sheet} onClose={() => setSharing(false)} />}</Suspense>
    </>
  );
}
