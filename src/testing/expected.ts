const DEVIATION_OF = { x: "stdDelta", y: "stdY", v: "stdV", lHat: "stdLHat" };

/**
 * How far an entry may lie from an independent solution, judged from that solution alone: an estimate by a
 * ten-thousandth of its own σ, a given value by rounding, and anything else in its fifth digit.
 */
function allowance(expected, id, row, column) {
  const size = Math.abs(expected[id][row][column]);
  const deviation = expected[DEVIATION_OF[id]]?.[row][0];
  if (deviation) return 1e-4 * deviation + 1e-11 * size;
  if (id === "l" || id === "x0") return 1e-11 * size;
  if (/^(w|tau|corr.*|redundancy)$/.test(id)) return 1e-4 + 1e-5 * size;
  // The second term is what rounding leaves of a zero.
  return 1e-5 * size + 1e-9 * Math.max(...expected[id].flat().map(Math.abs));
}

/** Where the values that `found` gives for a quantity, row after row, differ from a case's expected file. */
export function differences(expected, found, ids = Object.keys(expected)) {
  return ids.flatMap((id) => {
    const [values, rows] = [found(id), expected[id]];
    if (values?.length !== rows.flat().length) return [`${id} has ${values?.length} entries`];
    return rows.flatMap((row, i) =>
      row.flatMap((wanted, j) => {
        const value = values[i * row.length + j];
        return Math.abs(value - wanted) <= allowance(expected, id, i, j)
          ? []
          : [`${id}[${i},${j}] is ${value}, not ${wanted}`];
      }),
    );
  });
}
