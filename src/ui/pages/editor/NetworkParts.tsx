import { type ReactNode, useMemo } from "react";
import { isInclined } from "../../../core/network/kinds";
import { AXES, DATUMS, KIND_PRECISIONS, type Network } from "../../../core/problem/network";
import { editProblem } from "../../../state/problems";
import { EDITOR } from "../../../text/editor";
import { DATUM_CHOICES, NETWORK_SETTINGS } from "../../../text/editor-network";
import { SECTION_NAMES } from "../../../text/faults/places";
import { SETTINGS } from "../../../text/page";
import { Button } from "../../shared/elements/Button";
import { useSay } from "../../shared/elements/Say";
import { networkTables, VECTOR_TABLE } from "./network-tables";
import { Setting } from "./Setting";
import { MoreSettings, type PartProps } from "./Settings";
import type { EditorTable } from "./table";
import { TableView } from "./TableView";

export function NetworkParts({ network, ...part }: PartProps & { network: Network }): ReactNode {
  const say = useSay();
  const { angles, datum, vectors } = network;
  const hasInclined = network.observations.some(({ kind }) => isInclined(kind));
  const hasVectors = Boolean(vectors?.length);
  const hasWeights = network.observations.some(({ weight }) => weight !== undefined);
  const tables = useMemo(
    () => networkTables({ angles, datum }, hasInclined, hasVectors, hasWeights),
    [angles, datum, hasInclined, hasVectors, hasWeights],
  );
  const isNeeded = (table: EditorTable): boolean => table.section !== "networkObservations" || !hasVectors;
  const change = (field: string, changes: Partial<Network>): void =>
    editProblem(part.id, (latest) => ({ ...latest, network: { ...(latest.network ?? network), ...changes } }), field);
  const faultAt = (field: string): PartProps["faults"][number] | undefined =>
    part.faults.find(({ place }) => place.section === "precisions" && place.field === field);
  return (
    <>
      {tables
        .filter((table) => table !== VECTOR_TABLE || hasVectors)
        .map((table) => (
          <TableView key={table.section} {...part} table={table} isNeeded={isNeeded(table)}>
            {table.section === "networkPoints" && (
              <div className="counts">
                <Setting
                  label={NETWORK_SETTINGS.datum}
                  value={datum ?? "fixed"}
                  options={DATUMS.map((choice) => [choice, say(DATUM_CHOICES[choice])])}
                  onChange={(choice) => change("datum", { datum: choice as Network["datum"] })}
                />
              </div>
            )}
            {table.section === "networkPoints" && datum === "all" && network.points.some(({ fixed }) => fixed) && (
              <p className="warning">{say(EDITOR.fixedIgnored)}</p>
            )}
          </TableView>
        ))}
      {!hasVectors && (
        <div className="table more-tables">
          <Button
            label={SECTION_NAMES.networkVectors}
            className="add"
            onClick={() => editProblem(part.id, (latest) => VECTOR_TABLE.write(latest, [VECTOR_TABLE.blank]))}
          />
        </div>
      )}
      {network.correlations?.length ? (
        <p className="hint">{say(NETWORK_SETTINGS.correlations, { count: network.correlations.length })}</p>
      ) : null}
      <section className="table" hidden={hasVectors && network.observations.length === 0}>
        <h2>{say(SECTION_NAMES.precisions)}</h2>
        <div className="settings-grid">
          {KIND_PRECISIONS.filter((kind) => kind !== "zenith" || hasInclined).map((kind) => (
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
        <Setting
          label={NETWORK_SETTINGS.undetermined}
          value={network.dropsUndetermined ? "drop" : ""}
          options={[
            ["", say(NETWORK_SETTINGS.refuse)],
            ["drop", say(NETWORK_SETTINGS.leaveOut)],
          ]}
          onChange={(way) => change("undetermined", { dropsUndetermined: way ? true : undefined })}
        />
      </MoreSettings>
    </>
  );
}
