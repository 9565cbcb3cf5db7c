/** The ways in which a figure can move and keep its shape. A tilt is named by the axis that it turns about. */
export const MOTIONS = ["shiftY", "shiftX", "shiftZ", "tiltY", "tiltX", "rotation", "scale"] as const;
export type Motion = (typeof MOTIONS)[number];
