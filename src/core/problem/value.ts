/** A number without a unit, or text as a person types it. */
export type Value = string | number;
