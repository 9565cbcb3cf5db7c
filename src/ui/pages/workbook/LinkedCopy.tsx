import { type ReactNode, useEffect, useLayoutEffect, useMemo } from "react";
import { attempt } from "../../../core/fault";
import { variantName } from "../../../core/variant-name";
import { changesNumbers, copyForLink, otherCopyOfLink, rememberLink } from "../../../state/linked-work";
import { type LinkContent, readLink } from "../../../state/links";
import { go, type RouteChange, useRoute } from "../../../state/route";
import { useWork } from "../../../state/work";
import { copyName, workKey } from "../../../state/work-key";
import { SHARE } from "../../../text/lecture";
import { LINKED } from "../../../text/links";
import type { Message, Phrase } from "../../../text/message";
import { Link } from "../../shared/elements/Button";
import { Faults } from "../../shared/elements/Faults";
import { Say, useSay } from "../../shared/elements/Say";
import { Title } from "../../shared/elements/Title";

const TO_OWN_WORK: RouteChange = { params: { data: undefined, copy: undefined } };

function Banner({ workKey: key, data, link }: { workKey: string; data?: string; link?: LinkContent }): ReactNode {
  const say = useSay();
  const work = useWork(key);
  useEffect(() => {
    if (data) rememberLink(key, data);
  }, [key, data, work]);
  // A copy for dragging has its notice at the figure.
  if (work.movedFrom !== undefined) return null;
  const isChanged = link && changesNumbers(work, link);
  const other = data && otherCopyOfLink(key, data);
  return (
    <p className="banner with-links no-print">
      {say(!link ? LINKED.fromBackup : isChanged ? LINKED.changed : LINKED.unchanged)}{" "}
      {isChanged && <Link to={{ params: { copy: undefined } }}>{say(LINKED.original)}</Link>}{" "}
      {!isChanged && other && <Link to={{ params: { copy: other } }}>{say(LINKED.earlier)}</Link>}{" "}
      <Link to={TO_OWN_WORK}>{say(LINKED.leave)}</Link>
    </p>
  );
}

interface LinkedCopyProps {
  subject: string;
  title: Message | Phrase;
  /** Draws the page, with what the link carries and a line that says where that came from. */
  open(link: LinkContent | undefined, banner: ReactNode): ReactNode;
}

/** An example or an exercise in a copy of its own. A link's address gets the name of its copy, so that a reload keeps what was typed. */
export function LinkedCopy({ subject, title, open }: LinkedCopyProps): ReactNode {
  const { data, step, ...params } = useRoute((route) => route.params);
  const [variant, copy] = [variantName(params.variant), copyName(params.copy)];
  const link = useMemo(() => attempt(() => (data ? readLink(data) : undefined)), [data]);
  useLayoutEffect(() => {
    if (!copy && data && link.ok && link.value)
      go({ params: { step, copy: copyForLink(subject, variant, data, link.value) } }, true);
  }, [subject, variant, copy, data, link, step]);
  if (!link.ok)
    return (
      <main className="page">
        <Title it={title} />
        <Faults faults={link.faults} />
        <Link to={TO_OWN_WORK}>
          <Say it={SHARE.openPlain} />
        </Link>
      </main>
    );
  const banner = <Banner workKey={workKey(subject, variant, copy)} data={data} link={link.value} />;
  return copy && open(link.value, banner);
}
