import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

/** Solving it runs what a large network runs. */
const REHEARSAL = `<gama-local><network><parameters sigma-apr="1"/>
<points-observations distance-stdev="3" direction-stdev="10">
<point id="A_1" x="0" y="0" fix="xy"/><point id="B" x="0" y="100" adj="XY"/><point id="C" x="100" y="0" adj="XY"/>
<obs from="A_1"><direction to="B" val="100"/><direction to="C" val="0"/><distance to="B" val="100.002"/></obs>
<obs from="B"><direction to="A_1" val="0"/><direction to="C" val="50.001"/><distance to="C" val="141.42"/></obs>
<obs from="C"><distance to="A_1" val="100"/></obs>
</points-observations></network></gama-local>`;

/** Runs the built command once, for it to store the bytecode that `src/cli/launch.ts` starts from. */
export function bytecode(): Plugin {
  return {
    name: "bytecode",
    writeBundle({ dir = "" }) {
      // Node starts a CommonJS file sooner than a module, and only a script can be given its bytecode.
      writeFileSync(join(dir, "package.json"), '{ "type": "commonjs" }\n');
      const network = join(dir, "rehearsal.gkf");
      writeFileSync(network, REHEARSAL);
      const env = { ...process.env, NODE_OPTIONS: "", IZRAVNAVA_STORE_BYTECODE: "1" };
      execFileSync(process.execPath, [join(dir, "izravnava.js"), "solve", network, "--json"], { env });
      rmSync(network);
    },
  };
}
