// The steps of a table show each equation and its derivatives once, for row i, in place of those of the first few rows.
import { nameInRow, texInRow } from "../../core/fits/rows";
import { type SampleEquation, sampleEquations, type SolvedTable } from "../../core/fits/solved-table";
import { derivativeOf, partialSymbol } from "../../core/methods/formulas";
import { METHODS } from "../../core/problem/methods";
import type { Model, Variable } from "../../core/problem/model";
import { namesBehind } from "../../core/problem/scope";
import type { Message } from "../../text/message";
import { ADJUSTMENT } from "../../text/steps/adjustment";
import { FITS } from "../../text/steps/fits";
import type { Block, Step } from "../block";
import { formulas, modelTex, MOST_FORMULAS, say } from "../outlines/blocks";
import { asDerivatives } from "../outlines/derivatives";

/** The model with the subscript i on everything in the sample's row. */
function forRowI(
  { solution: { model }, tableIndex: { columns, stated } }: SolvedTable,
  { row }: SampleEquation,
): Model {
  if (!row) return model;
  const stems = [...columns, ...(stated.definitions ?? [])].map(({ name }) => name.trim());
  const symbols = new Map(stems.map((stem) => [nameInRow(stem, row), texInRow(stem, "i")]));
  const renamed = <T extends Variable>(list: T[]): T[] =>
    list.map((one) => (symbols.has(one.name) ? { ...one, tex: symbols.get(one.name) } : one));
  const { constants, observations, definitions } = model;
  return {
    ...model,
    constants: renamed(constants),
    observations: renamed(observations),
    definitions: renamed(definitions),
  };
}

/** One equation for each row is F_i. Several are F_{i,1}, F_{i,2} and so on. */
function functionTex(sample: SampleEquation, samples: SampleEquation[]): string {
  const perRow = samples.filter(({ row }) => row);
  if (!sample.row) return sample.equation.tex;
  return perRow.length === 1 ? "F_{i}" : `F_{i,${perRow.indexOf(sample) + 1}}`;
}

/** The equations as they were typed, with the subscript i. */
export function rowEquationsTex(table: SolvedTable): string[] {
  return sampleEquations(table)
    .slice(0, MOST_FORMULAS)
    .map((sample) => {
      const model = forRowI(table, sample);
      return [sample.equation.left, sample.equation.right].map((side) => modelTex(model, side, false)).join(" = ");
    });
}

function equationBlocks(table: SolvedTable, samples: SampleEquation[]): Block[] {
  const { equations } = table.solution.model;
  const lines = samples.map(
    (sample) =>
      `${functionTex(sample, samples)} \\equiv ${modelTex(forRowI(table, sample), sample.equation.expression, true)} = 0`,
  );
  const [first, last] = [equations[0], equations[equations.length - 1]].map(({ tex }) => ({ tex }));
  return [say(FITS.forEachRow, { first, last }), ...formulas("equations", lines)];
}

function derivativeBlocks(table: SolvedTable, samples: SampleEquation[]): Block[] {
  const blocks = samples.flatMap((sample, index) => {
    const model = forRowI(table, sample);
    const { expression } = sample.equation;
    const behind = namesBehind(model, expression);
    const of = { ...sample.equation, tex: functionTex(sample, samples) };
    const lines = [...(METHODS[model.method].hasConditions ? model.observations : []), ...model.unknowns]
      .filter(({ name }) => behind.has(name))
      .slice(0, MOST_FORMULAS)
      .map((by) => `${partialSymbol(of, by)} = ${modelTex(model, derivativeOf(model, expression, by.name), false)}`);
    return formulas(`F${index}`, lines, true);
  });
  return asDerivatives([say(FITS.derivatives), ...blocks]);
}

function says(block: Block, message: Message): boolean {
  return block.kind === "text" && block.phrases[0]?.message === message;
}

export function withRowFormulas(steps: Step[], table: SolvedTable): Step[] {
  const samples = sampleEquations(table);
  if (!samples.some(({ row }) => row) || samples.length > MOST_FORMULAS) return steps;
  const firstMatrix = table.solution.worksheet.has("A") ? "A" : "B";
  return steps.map((step) => {
    const matrix = step.blocks.findIndex(({ anchor }) => anchor === firstMatrix);
    const blocks = step.blocks.flatMap((block, index) => {
      if (block.anchor === "equations") return equationBlocks(table, samples);
      if (says(block, ADJUSTMENT.moreEquations) || (block.isDerivatives && index < matrix)) return [];
      return index === matrix ? [...derivativeBlocks(table, samples), block] : [block];
    });
    return { ...step, blocks };
  });
}
