import { type ReactNode, use, useMemo } from "react";
import { attempt } from "../../../core/fault";
import { loadExample } from "../../../examples/contents";
import type { Example } from "../../../examples/example";
import { readLink } from "../../../state/links";
import { useRoute } from "../../../state/route";
import { SHARE } from "../../../text/lecture";
import { Link } from "../../shared/elements/Button";
import { Faults } from "../../shared/elements/Faults";
import { Say } from "../../shared/elements/Say";
import { Title } from "../../shared/elements/Title";
import { OpenExample } from "./OpenExample";

function LinkedExample({ example, data }: { example: Example; data: string }): ReactNode {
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

export function ExamplePage({ id }: { id: string }): ReactNode {
  const example = use(loadExample(id));
  const data = useRoute(({ params }) => params.data);
  return data ? <LinkedExample example={example} data={data} /> : <OpenExample example={example} />;
}
