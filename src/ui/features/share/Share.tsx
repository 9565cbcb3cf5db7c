import { type ReactNode } from "react";
import type { Mode } from "../../../sheet/block";
import { buildSheet } from "../../../sheet/outlines/build";
import type { Sheet } from "../../../sheet/sheet";
import { useIsOpen } from "../../../state/open-parts";
import { go, useRoute } from "../../../state/route";
import { useLanguage } from "../../../state/settings";
import { SHARE } from "../../../text/lecture";
import { APP } from "../../../text/page";
import { Button, Link } from "../../shared/elements/Button";
import { Faults } from "../../shared/elements/Faults";
import { useSay } from "../../shared/elements/Say";
import { useCopy } from "../../shared/elements/useCopy";
import { useModal } from "../../shared/elements/useModal";
import type { OpenSheet, ViewProps } from "../../shared/sheet/open-task";
import { PublicAddress, QrCode, useLink } from "./address";
import { downloadLatex } from "./downloads";
import { FurtherChoice } from "./FurtherChoice";

const MODES: Mode[] = ["solution", "practice"];
const POLL = 50;

/** Prints once the page has turned into the view asked for, and its fonts are in. */
function printAs(view: Mode): void {
  go({ view });
  const timer = setInterval(() => {
    if (document.querySelector(`main[data-mode]:not([data-mode="${view}"])`)) return;
    clearInterval(timer);
    void document.fonts.ready.then(() => print());
  }, POLL);
}

interface ShareProps extends ViewProps<OpenSheet> {
  /** In the lecture hall only the code matters, as large as it goes. */
  isForClass?: boolean;
  onClose(): void;
}

export default function Share({ openTask, sheet, isForClass, onClose }: ShareProps): ReactNode {
  const say = useSay();
  const language = useLanguage();
  const includesFurther = useIsOpen("further");
  const dialog = useModal();
  const link = useLink(openTask.carried, isForClass ? { view: "solution" } : {});
  const [copy, status] = useCopy();
  const level = useRoute(({ params }) => params.level);
  const sheetFor = async (mode: Mode): Promise<Sheet> => {
    const solved = openTask.solved ?? sheet;
    if (mode === "solution") return buildSheet(solved, sheet.notation);
    return (await import("../../../sheet/practice/model-sheet")).exerciseSheet(solved, sheet.notation, level);
  };
  const close = (): void => dialog.current?.close();
  return (
    <dialog
      ref={dialog}
      className={isForClass ? "share for-class" : "share"}
      aria-label={say(SHARE.title)}
      onClose={onClose}
      onClick={({ target }) => target === dialog.current && close()}
    >
      <div>
        <div className="panel-head">
          <h2>{say(SHARE.link)}</h2>
          <Button label={APP.close} icon="×" onClick={close} />
        </div>
        {link.ok ? (
          <>
            <QrCode link={link.value} />
            <div className="buttons">
              <input
                readOnly
                className="grow"
                aria-label={say(SHARE.link)}
                value={link.value}
                onFocus={({ target }) => target.select()}
              />
              <Button label={SHARE.copyLink} className="primary" onClick={() => copy(link.value)} />
              {status}
            </div>
          </>
        ) : (
          <Faults faults={link.faults} />
        )}
        <PublicAddress />
        {!isForClass && (
          <>
            <h2>{say(SHARE.paper)}</h2>
            <div className="buttons" role="group" aria-label={say(SHARE.paper)}>
              {MODES.map((mode) => (
                <Button
                  key={mode}
                  label={SHARE[mode]}
                  onClick={() => {
                    close();
                    printAs(mode);
                  }}
                />
              ))}
              <Link to={{ view: "class" }} className="button">
                {say(SHARE.classSet)}
              </Link>
            </div>
            <h2>{say(SHARE.latex)}</h2>
            <div className="buttons" role="group" aria-label={say(SHARE.latex)}>
              {MODES.map((mode) => (
                <Button
                  key={mode}
                  label={SHARE[mode]}
                  onClick={() => void sheetFor(mode).then((made) => downloadLatex(made, language, includesFurther))}
                />
              ))}
            </div>
            <FurtherChoice sheet={sheet} />
          </>
        )}
      </div>
    </dialog>
  );
}
