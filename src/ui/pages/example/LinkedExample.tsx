import type { ReactNode } from "react";
import type { Example } from "../../../examples/example";
import { LinkedCopy } from "../workbook/LinkedCopy";
import { OpenExample } from "./OpenExample";

export default function LinkedExample({ example }: { example: Example }): ReactNode {
  return (
    <LinkedCopy
      subject={example.id}
      title={example.title}
      open={(link, banner) => <OpenExample example={example} link={link} banner={banner} />}
    />
  );
}
