// The boxed recipes: one for each method, and one for each chapter that teaches what follows an adjustment.
import type { ChapterId } from "../../core/problem/exercise";
import type { Method } from "../../core/problem/methods";
import { FITS_RECIPE } from "../../text/chapters/fits-recipe";
import { CHAPTER_LINKS } from "../../text/chapters/links";
import { RECIPE } from "../../text/chapters/recipes";
import type { Message } from "../../text/message";
import { ADJUSTMENT } from "../../text/steps/adjustment";
import { DESIGN } from "../../text/steps/design";
import { METHOD_NAMES } from "../../text/steps/methods";
import { PROPAGATION } from "../../text/steps/propagation";
import { TRUE_ERRORS } from "../../text/steps/true-errors";
import { WEIGHTS } from "../../text/steps/weights";
import { tex } from "./tex";

/** One numbered instruction: sentences, and formulas in TeX, in the order in which they are shown. */
export type Instruction = (Message | string)[];

export interface Recipe {
  name: Message;
  /** The chapter whose page shows it. */
  chapter: ChapterId;
  instructions: Instruction[];
}

const COUNT: Instruction = [ADJUSTMENT.counts, "r = n - n_0"];
const COFACTORS: Instruction = [RECIPE.cofactors, tex`q_i = \frac{\sigma_i^2}{\sigma_0^2}`];
const JACOBIAN: Instruction = [PROPAGATION.jacobian, tex`J_{ji} = \frac{\partial f_j}{\partial x_i}`];
const FUNCTIONS: Instruction = [RECIPE.functions, tex`y_j = f_j(x_1, \ldots, x_n)`];
const DEVIATIONS: Instruction = [
  PROPAGATION.deviations,
  tex`\sigma_i = \sqrt{\sigma_i^2}`,
  tex`\rho_{ij} = \frac{\sigma_{ij}}{\sigma_i\,\sigma_j}`,
];
const ADJUSTED = tex`\hat{#l} = #l + #v`;
const EQUIVALENT = [tex`#Q_e = #A#Q#A^T`, tex`#P_e = #Q_e^{-1}`];
const UNKNOWNS = [tex`#\Delta = #N^{-1}#t`, tex`#x = #x_0 + #\Delta`];

export const RECIPES = {
  weights: {
    name: METHOD_NAMES.weights,
    chapter: "weights",
    instructions: [
      [RECIPE.deviations],
      [RECIPE.covariance, tex`\sigma_{ij} = \rho_{ij}\,\sigma_i\,\sigma_j`],
      [WEIGHTS.reference],
      [WEIGHTS.cofactors, tex`#Q = \frac{1}{\sigma_0^2}\,#\Sigma`],
      [RECIPE.invert, tex`#P = #Q^{-1}`],
      [RECIPE.levelling, tex`p_i = 1/d_i`],
    ],
  },
  errors: {
    name: METHOD_NAMES.errors,
    chapter: "propagation",
    instructions: [
      [TRUE_ERRORS.observations],
      FUNCTIONS,
      JACOBIAN,
      [RECIPE.trueErrors, tex`\Delta#y = #J\,\Delta#x`],
      [TRUE_ERRORS.trueValues, tex`\overline{y} = y + \Delta y`],
    ],
  },
  propagation: {
    name: METHOD_NAMES.propagation,
    chapter: "propagation",
    instructions: [
      [PROPAGATION.observations],
      [PROPAGATION.sought],
      FUNCTIONS,
      JACOBIAN,
      [PROPAGATION.law, tex`#\Sigma_{yy} = #J\,#\Sigma_{xx}\,#J^T`],
      DEVIATIONS,
    ],
  },
  design: {
    name: METHOD_NAMES.design,
    chapter: "design",
    instructions: [
      [DESIGN.target],
      [RECIPE.derivatives],
      [
        DESIGN.someFixed,
        RECIPE.remainder,
        tex`R = \sigma_y^2 - \sum_{j=1}^{k} \left(\frac{\partial y}{\partial x_j}\right)^2 \sigma_{x_j}^2`,
      ],
      [DESIGN.required, RECIPE.inRadians, tex`\sigma_{x_i} = \frac{\sqrt{R/(n - k)}}{|\partial y / \partial x_i|}`],
      [DESIGN.check],
    ],
  },
  parametric: {
    name: METHOD_NAMES.parametric,
    chapter: "parametric",
    instructions: [
      [ADJUSTMENT.counts, RECIPE.weights, "r = n - n_0", tex`p_i = \frac{\sigma_0^2}{\sigma_i^2}`],
      [ADJUSTMENT.unknowns],
      [
        RECIPE.observationEquations,
        ADJUSTMENT.observationEquations,
        RECIPE.formulaOfObservation,
        tex`F_i \equiv \hat{l}_i - g_i(#x) = 0`,
      ],
      [ADJUSTMENT.approximations],
      [RECIPE.linearise, ADJUSTMENT.misclosures, tex`#v + #B#\Delta = #f`, tex`f_i = g_i(#x_0) - l_i`],
      [RECIPE.normalEquations, tex`#N = #B^T#P#B`, tex`#t = #B^T#P#f`],
      [ADJUSTMENT.corrections, ...UNKNOWNS],
      [RECIPE.residuals, tex`#v = #f - #B#\Delta`],
      [ADJUSTMENT.adjusted, ADJUSTED],
      [ADJUSTMENT.iterationAsked],
      [ADJUSTMENT.further],
    ],
  },
  condition: {
    name: METHOD_NAMES.condition,
    chapter: "condition",
    instructions: [
      COUNT,
      [ADJUSTMENT.conditions, RECIPE.conditions, tex`F_i(\hat{#l}) = 0`],
      [RECIPE.lineariseConditions, tex`#A#v = #f`],
      [ADJUSTMENT.conditionMisclosures, tex`f_i = -F_i(#l)`],
      COFACTORS,
      [RECIPE.correlates, ...EQUIVALENT, tex`#k = #P_e#f`],
      [ADJUSTMENT.residualsAndAdjusted, tex`#v = #Q#A^T#k`, ADJUSTED],
      [RECIPE.check],
      [ADJUSTMENT.further],
    ],
  },
  general: {
    name: METHOD_NAMES.general,
    chapter: "general",
    instructions: [
      COUNT,
      [RECIPE.generalUnknowns],
      [ADJUSTMENT.generalEquations],
      [RECIPE.lineariseGeneral, ADJUSTMENT.misclosures, tex`#A#v + #B#\Delta = #f`],
      COFACTORS,
      [ADJUSTMENT.equivalent, ...EQUIVALENT, tex`#N = #B^T#P_e#B`, tex`#t = #B^T#P_e#f`, ...UNKNOWNS],
      [ADJUSTMENT.residualsAndAdjusted, tex`#v = #Q#A^T#P_e(#f - #B#\Delta)`, ADJUSTED],
      [RECIPE.check],
    ],
  },
  precision: {
    name: CHAPTER_LINKS.precision,
    chapter: "precision",
    instructions: [
      [RECIPE.functionalModel],
      [RECIPE.stochasticModel],
      [RECIPE.adjust],
      [
        RECIPE.afterParametric,
        tex`#Q_{\Delta\Delta} = #N^{-1}`,
        tex`#Q_{vv} = #Q - #B#Q_{\Delta\Delta}#B^T`,
        tex`#Q_{\hat{l}\hat{l}} = #Q - #Q_{vv}`,
        RECIPE.afterCondition,
        tex`#Q_{vv} = #Q#A^T#P_e#A#Q`,
        tex`#Q_{\hat{l}\hat{l}} = #Q - #Q_{vv}`,
        ADJUSTMENT.estimated,
        tex`\hat{\sigma}_0^2 = \frac{#v^T#P#v}{r}`,
      ],
      [RECIPE.scale, tex`#\Sigma_{ii} = \sigma^2\,#Q_{ii}`, tex`i \in \{\Delta,\ v,\ \hat{l}\}`],
      DEVIATIONS,
    ],
  },
  ellipses: {
    name: METHOD_NAMES.ellipses,
    chapter: "ellipses",
    instructions: [
      [RECIPE.pointCovariance],
      [
        RECIPE.eigenvalues,
        tex`\lambda_{1,\,2} = \frac{\sigma_y^2 + \sigma_x^2}{2} \pm \sqrt{\frac{(\sigma_y^2 - \sigma_x^2)^2}{4} + \sigma_{yx}^2}`,
      ],
      [RECIPE.semiAxes, tex`a = \sqrt{\lambda_1}`, tex`b = \sqrt{\lambda_2}`],
      [RECIPE.theta, tex`\tan 2\theta = \frac{2\sigma_{yx}}{\sigma_y^2 - \sigma_x^2}`],
      [RECIPE.bearing, tex`\nu = 90^\circ - \theta`],
    ],
  },
  tests: {
    name: METHOD_NAMES.tests,
    chapter: "tests",
    instructions: [
      [RECIPE.level],
      [
        RECIPE.global,
        tex`\frac{\chi^2_{\alpha/2,\,r}}{r} < \frac{\hat{\sigma}_0^2}{\sigma_0^2} < \frac{\chi^2_{1-\alpha/2,\,r}}{r}`,
      ],
      [RECIPE.eachResidual, tex`w_i = \frac{v_i}{\sigma_0 \sqrt{q_{v_i v_i}}}`, tex`|w_i| < N_{1-\alpha/2}`],
      [RECIPE.tau, tex`\tau_i = \frac{v_i}{\hat{\sigma}_0 \sqrt{q_{v_i v_i}}}`, tex`|\tau_i| < \tau_{1-\alpha/2,\,r}`],
      [RECIPE.leaveOut],
    ],
  },
  networks: {
    name: METHOD_NAMES.network,
    chapter: "networks",
    instructions: [
      [RECIPE.networkUnknowns],
      [RECIPE.datum],
      [RECIPE.networkApproximations],
      [
        RECIPE.networkEquations,
        tex`\Delta\hat{h}_{ij} = H_j - H_i`,
        tex`\hat{d}_{ij} = \sqrt{(y_j - y_i)^2 + (x_j - x_i)^2}`,
        tex`\hat{r}_{ij} = \nu_i^j - o_i`,
        tex`\tan\nu_i^j = \frac{y_j - y_i}{x_j - x_i}`,
      ],
      [RECIPE.networkAdjust],
      [RECIPE.networkResults],
    ],
  },
  fits: {
    name: CHAPTER_LINKS.fits,
    chapter: "fits",
    instructions: [
      [FITS_RECIPE.columns],
      [FITS_RECIPE.reduce],
      [FITS_RECIPE.once],
      [FITS_RECIPE.check],
      [FITS_RECIPE.predict, tex`#\Sigma_{yy} = #J#\Sigma_{\Delta\Delta}#J^T`],
    ],
  },
} satisfies Record<Method, Recipe> & Partial<Record<ChapterId, Recipe>>;

export type RecipeId = keyof typeof RECIPES;
