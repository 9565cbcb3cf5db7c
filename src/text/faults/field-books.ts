import { addFaults } from "./describe";
import { NETWORK_FAULTS } from "./networks";
import { TABLE_FAULTS } from "./tables";

// Imported by whatever reads a table or a network, so that the other pages do not download these sentences.
addFaults({ ...TABLE_FAULTS, ...NETWORK_FAULTS });
