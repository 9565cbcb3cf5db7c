import { type ReactNode, useMemo } from "react";
import { attempt } from "../../../core/fault";
import type { Example } from "../../../examples/example";
import { readLink } from "../../../state/links";
import { SHARE } from "../../../text/lecture";
import { Link } from "../../shared/elements/Button";
import { Faults } from "../../shared/elements/Faults";
import { Say } from "../../shared/elements/Say";
import { Title } from "../../shared/elements/Title";
import { OpenExample } from "./OpenExample";

/** An example with the numbers that a link carries. */
export default function LinkedExample({ example, data }: { example: Example; data: string }): ReactNode {
  const link = useMemo(() => attempt(() => ({ ...readLink(data), checksum: data.split(".")[1] })), [data]);
  if (link.ok) return <OpenExample example={example} link={link.value} />;
  return (
    <main className="page">
      <Title it={example.title} />
      <Faults faults={link.faults} />
      <Link to={{ params: { data: undefined } }}>
        <Say it={SHARE.openPlain} />
      </Link>
    </main>
  );
}
