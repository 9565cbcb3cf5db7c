import { lazy, type ReactNode, use } from "react";
import { loadExample } from "../../../examples/contents";
import { useRoute } from "../../../state/route";
import { OpenExample } from "./OpenExample";

// Unpacking a link takes two libraries that a plain visit does not need.
const LinkedExample = lazy(() => import("./LinkedExample"));

export function ExamplePage({ id }: { id: string }): ReactNode {
  const example = use(loadExample(id));
  const data = useRoute(({ params }) => params.data);
  return data ? <LinkedExample example={example} data={data} /> : <OpenExample example={example} />;
}
