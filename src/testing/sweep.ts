/** `EXHAUSTIVE=1` turns every sample into the whole sweep. `.ci/run` sets it. */
export const IS_EXHAUSTIVE = Boolean(process.env.EXHAUSTIVE);

/** How many runs of a sweep to make: all of them, or enough for an everyday run. */
export const runs = (all, sample = Math.ceil(all / 10)) => (IS_EXHAUSTIVE ? all : sample);

/** The items to sweep: all of them, or those that between them take every path. */
export const sampled = (all, sample) => (IS_EXHAUSTIVE ? all : sample);

/** All the items, or every third one. */
export const thinned = (all) => all.filter((_, index) => IS_EXHAUSTIVE || index % 3 === 0);
