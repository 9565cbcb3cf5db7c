import { type ReactNode, useMemo } from "react";
import { AXES, KIND_PRECISIONS, type Network } from "../../../core/problem/network";
import { editProblem } from "../../../state/problems";
import { NETWORK_SETTINGS } from "../../../text/editor";
import { SECTION_NAMES } from "../../../text/faults/places";
import { SETTINGS } from "../../../text/page";
import { useSay } from "../../shared/elements/Say";
import { Setting } from "./Setting";
import { MoreSettings, type PartProps } from "./Settings";
import { networkTables } from "./tables";
import { TableView } from "./TableView";

export function NetworkParts({ network, ...part }: PartProps & { network: Network }): ReactNode {
  const say = useSay();
  const { angles } = network;
  const tables = useMemo(() => networkTables({ angles }), [angles]);
  const change = (field: string, changes: Partial<Network>): void =>
    editProblem(part.id, (latest) => ({ ...latest, network: { ...(latest.network ?? network), ...changes } }), field);
  const faultAt = (field: string): PartProps["faults"][number] | undefined =>
    part.faults.find(({ place }) => place.section === "precisions" && place.field === field);
  return (
    <>
      {tables.map((table) => (
        <TableView key={table.section} {...part} table={table} isNeeded />
      ))}
      {network.correlations?.length ? (
        <p className="hint">{say(NETWORK_SETTINGS.correlations, { count: network.correlations.length })}</p>
      ) : null}
      <section className="table">
        <h2>{say(SECTION_NAMES.precisions)}</h2>
        <div className="settings-grid">
          {KIND_PRECISIONS.map((kind) => (
            <Setting
              key={kind}
              label={NETWORK_SETTINGS[kind]}
              value={network.precisions?.[kind]}
              fault={faultAt(kind)}
              onChange={(text) => change(kind, { precisions: { ...network.precisions, [kind]: text } })}
            />
          ))}
          <Setting
            label={NETWORK_SETTINGS.angles}
            value={angles ?? "degrees"}
            options={(["degrees", "gon"] as const).map((unit) => [unit, say(SETTINGS[unit])])}
            onChange={(unit) => change("angles", { angles: unit as Network["angles"] })}
          />
        </div>
      </section>
      <MoreSettings {...part}>
        <Setting
          label={NETWORK_SETTINGS.axes}
          value={network.axes ?? "ne"}
          options={AXES.map((axes) => [axes, `x → ${axes[0]}, y → ${axes[1]}`])}
          onChange={(axes) => change("axes", { axes: axes as Network["axes"] })}
        />
        <Setting
          label={NETWORK_SETTINGS.sense}
          value={network.anticlockwise ? "anticlockwise" : ""}
          options={[
            ["", say(NETWORK_SETTINGS.clockwise)],
            ["anticlockwise", say(NETWORK_SETTINGS.anticlockwise)],
          ]}
          onChange={(sense) => change("sense", { anticlockwise: sense ? true : undefined })}
        />
        <Setting
          label={NETWORK_SETTINGS.dropBeyond}
          value={network.dropBeyond}
          fault={faultAt("dropBeyond")}
          onChange={(dropBeyond) => change("dropBeyond", { dropBeyond })}
        />
      </MoreSettings>
    </>
  );
}
