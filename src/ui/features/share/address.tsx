import { type ReactNode, useMemo } from "react";
import { encode } from "uqr";
import { attempt, type Outcome } from "../../../core/fault";
import { baseAddress, isLoopback, type LinkContent, linkTo } from "../../../state/links";
import { changed, type RouteChange, useRoute } from "../../../state/route";
import { changeSettings, useNotation, useSettings } from "../../../state/settings";
import { SHARE } from "../../../text/lecture";
import { Say, useSay } from "../../shared/elements/Say";
import { VERBATIM } from "../../shared/form/ValueInput";

/** Beyond this a code's squares are too fine to scan from a projector or a printout. */
const LONGEST_CODED = 1500;
/** Nobody types a longer link from paper, so then only the code holds it. */
const LONGEST_PRINTED = 120;

function useBaseAddress(): string {
  return baseAddress(useSettings().publicAddress);
}

export function useLink(carried: LinkContent, change: RouteChange = {}): Outcome<string> {
  const route = useRoute();
  const base = useBaseAddress();
  const { angles } = useNotation();
  return attempt(() => linkTo(base, changed(route, { ...change, params: { angles, ...change.params } }), carried));
}

export function fitsCode(link: string): boolean {
  return link.length <= LONGEST_CODED;
}

export function QrCode({ link }: { link: string }): ReactNode {
  const say = useSay();
  const code = useMemo(() => (fitsCode(link) ? encode(link, { border: 4 }) : undefined), [link]);
  if (!code)
    return (
      <p className="warning no-print">
        <Say it={SHARE.tooLarge} />
      </p>
    );
  // One rectangle for each run of dark squares keeps the sheets of a whole class light.
  const squares = code.data
    .flatMap((row, y) =>
      [...row.map(Number).join("").matchAll(/1+/g)].map(
        ({ 0: run, index }) => `M${index} ${y}h${run.length}v1H${index}z`,
      ),
    )
    .join("");
  return (
    <svg
      className="qr"
      viewBox={`0 0 ${code.size} ${code.size}`}
      role="img"
      aria-label={say(SHARE.code)}
      shapeRendering="crispEdges"
    >
      <rect width="100%" height="100%" fill="#fff" />
      <path d={squares} fill="#000" />
    </svg>
  );
}

export function PublicAddress(): ReactNode {
  const { publicAddress = "" } = useSettings();
  const base = useBaseAddress();
  return (
    <>
      <label className="stacked">
        <Say it={SHARE.publicAddress} />
        <input
          {...VERBATIM}
          inputMode="url"
          placeholder="https://"
          value={publicAddress}
          onChange={({ target }) => changeSettings({ publicAddress: target.value })}
        />
      </label>
      {isLoopback(base) && (
        <p className="warning">
          <Say it={SHARE.loopback} />
        </p>
      )}
    </>
  );
}

/** The link at the foot of a printed sheet. */
export function LinkOnPaper({ link }: { link: string }): ReactNode {
  return (
    <div className="paper-link">
      <QrCode link={link} />
      <p>
        {link.length > LONGEST_PRINTED && fitsCode(link) ? (
          <Say it={SHARE.scan} />
        ) : (
          <Say it={SHARE.online} params={{ link: fitsCode(link) ? link : link.split("#")[0] }} />
        )}
      </p>
    </div>
  );
}
