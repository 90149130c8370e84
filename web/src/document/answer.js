/**
 * The three values with their witnesses, by vertex index. Numbers are exact text, such as "16/5".
 *
 * @typedef {{center: number, radius: number, intensity?: string}} Ball
 * @typedef {object} Value
 * @property {string} lower
 * @property {string} upper
 * @property {string} reason
 * @property {string} method
 * @property {false | "link" | "site"} saved  where it came from, while the visitor's Python has not yet established it:
 *   with a link or file, or from the site's build
 * @typedef {object} Answer
 * @property {Value & {vertices: number[]}} multipacking
 * @property {Value & {weights: [number, string][], balls: Ball[]}} fractional
 * @property {Value & {balls: Ball[]}} broadcast
 */

export const PARAMETERS = /** @type {const} */ (["multipacking", "fractional", "broadcast"]);

/** @param {Value} value */
export const isProved = (value) => !value.saved && value.lower === value.upper;

/** For display and size on screen only. @param {string} exact */
export function approximate(exact) {
  const [numerator, denominator = "1"] = exact.split("/");
  return Number((BigInt(numerator) * 10n ** 9n) / BigInt(denominator)) / 1e9;
}

/** The exact text while it is short, else a marked decimal. @param {string} exact @param {number} longest */
export const brief = (exact, longest = 7) =>
  exact.length <= longest ? exact : `≈${approximate(exact).toFixed(3)}`;

/**
 * @param {{solution: any, reasons: Record<string, string>}} reply  the JSON of `Solution.to_dict`
 * @param {string[]} labels
 * @param {Value["saved"]} saved
 * @returns {Answer}
 */
export function answerFromReply({ solution, reasons }, labels, saved = false) {
  const index = new Map(labels.map((label, v) => [label, v]));
  /** @param {string} label */
  const vertex = (label) => /** @type {number} */ (index.get(label));
  /** @param {string} name */
  const value = (name) => ({
    lower: String(solution[name].lower),
    upper: String(solution[name].upper),
    reason: reasons[name],
    method: solution[name].method,
    saved,
  });
  /** @param {string} name @returns {Ball[]} */
  const balls = (name) =>
    solution[name].balls.map((/** @type {any} */ ball) => ({ ...ball, center: vertex(ball.center) }));
  return {
    multipacking: { ...value("multipacking"), vertices: solution.multipacking.vertices.map(vertex) },
    fractional: {
      ...value("fractional"),
      weights: Object.entries(solution.fractional.weights).map(([label, weight]) => [vertex(label), weight]),
      balls: balls("fractional"),
    },
    broadcast: { ...value("broadcast"), balls: balls("broadcast") },
  };
}

/** @param {Value | undefined} shown @param {Value} fresh */
function refutes(shown, fresh) {
  if (!shown?.saved) return false;
  if (isProved(fresh) && shown.lower === shown.upper) return shown.lower !== fresh.lower;
  return (
    approximate(shown.upper) < approximate(fresh.lower) || approximate(shown.lower) > approximate(fresh.upper)
  );
}

/** @param {Value} value */
const width = ({ lower, upper }) => approximate(upper) - approximate(lower);

/**
 * What to show once `fresh` has arrived. A saved value or range stays until it is matched or refuted, so that a
 * link's picture does not flicker through the solver's first bounds.
 * @param {Answer | null} shown @param {Answer} fresh @returns {{answer: Answer, refuted: boolean}}
 */
export function supersede(shown, fresh) {
  const refuted = PARAMETERS.some((name) => refutes(shown?.[name], fresh[name]));
  const kept = PARAMETERS.filter(
    (name) => !refuted && shown?.[name].saved && width(shown[name]) < width(fresh[name]),
  );
  return { answer: { ...fresh, ...Object.fromEntries(kept.map((name) => [name, shown?.[name]])) }, refuted };
}

/** The decimal of a fraction that is too long to size up at a glance, else nothing. @param {Pick<Value, "lower" | "upper">} value */
export const decimalOf = ({ lower, upper }) =>
  lower === upper && lower.includes("/") && lower.length > 3 ? `≈ ${approximate(lower).toFixed(3)}` : "";

/** @param {Pick<Value, "lower" | "upper">} value */
export const valueText = ({ lower, upper }) =>
  lower === upper ? brief(lower, 11) : `${brief(lower)} to ${brief(upper)}`;
