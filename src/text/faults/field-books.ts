import { ROLE_NAMES } from "../tables";
import { addFaults } from "./describe";
import { NETWORK_FAULTS } from "./networks";
import { FIELD_NAMES } from "./places";
import { TABLE_FAULTS } from "./tables";

// Imported by whatever reads a table or a network, so that the other pages do not download these sentences.
addFaults({ ...TABLE_FAULTS, ...NETWORK_FAULTS });
// A table's column is named as the preview heads it, which is not as the form does.
Object.assign(FIELD_NAMES, { fromColumn: ROLE_NAMES.from, toColumn: ROLE_NAMES.to, backColumn: ROLE_NAMES.back });
