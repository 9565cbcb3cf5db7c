import { misclosureQuantities } from "../core/network/misclosures";
import { networkFigure } from "./drawing/network";
import type { Addition } from "./task";

export const NETWORK_ADDITION: Addition = { quantities: misclosureQuantities, figure: networkFigure };
