import { misclosureQuantities } from "../../core/network/misclosures";
import { networkFigure } from "../drawing/network";
import { networkData } from "../network-data";
import { coordinateStep, leadingSteps, placementBlocks } from "../outlines/network";
import type { Addition } from "../task";

export const NETWORK_ADDITION: Addition = {
  quantities: misclosureQuantities,
  figure: networkFigure,
  data: networkData,
  leadingSteps,
  placementBlocks,
  coordinateStep,
};
