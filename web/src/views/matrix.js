/** The matrix of the programs, and the orderings of it that Farber's algorithm needs. */

/** @import { View } from "./index.js" */
import { html, nothing } from "lit-html";
import { menu } from "../widgets/controls.js";
import { prose } from "../widgets/text.js";
import { detailStatus } from "./detail.js";

/** @type {[string, string][]} */
const KINDS = [
  ["extended", "Extended neighbourhood matrix"],
  ["ordered", "The same, sorted (doubly lexical)"],
  ["neighbourhood", "Balls of radius 1 only, sorted"],
  ["tree", "The smaller matrix of a tree"],
];

/** @type {View} */
export const matrixView = {
  title: "Matrix",
  names: ["matrix"],
  request: ({ settings }) => ({ task: "matrix", kind: settings.matrix }),
  sentence: ({ detail }) => detail.sentence,

  picture({ detail }) {
    if (!detail?.gamma) return {};
    const { matrix, gamma } = detail;
    return {
      balls: gamma.columns.map((/** @type {number} */ j) => matrix.columns[j]),
      marks: [{ vertices: gamma.rows.map((/** @type {number} */ i) => matrix.rows[i]), tone: "focus" }],
    };
  },

  panel(app) {
    const { settings, detail } = app.store.state;
    return html`
      ${menu("Matrix", KINDS, settings.matrix, (matrix) => app.store.configure({ matrix }))}
      ${detail ? html`<section class="card"><p class="reason">${prose(detail.sentence)}</p></section>` : nothing}
      <section class="card">
        <h2>The integer programs</h2>
        <p class="definition">The matrix <i>A</i> has a row for each vertex and a column for each ball, with a 1 where the
          ball holds the vertex. The vector <i>c</i> lists the cost of each ball, which is its radius. Point at a column to see its ball.</p>
        <dl class="facts">
          <dt>Broadcast</dt><dd class="math">min <i>c</i>·<i>x</i> with <i>Ax</i> ≥ 1</dd>
          <dt>Multipacking</dt><dd class="math">max 1·<i>y</i> with <i>yA</i> ≤ <i>c</i></dd>
        </dl>
        <p class="definition">Here <i>x</i> is 1 for each chosen ball and <i>y</i> is 1 for each diamond, and both are 0
          elsewhere. The optima are ${prose("γb and mp")}. If <i>x</i> and <i>y</i> may be any numbers ≥ 0, we get two dual
          linear programs, whose common optimum is the fractional value.</p>
        <p class="definition">A Γ is two rows and two columns that read 1 1 above 1 0. If the matrix can be ordered so that
          it has no Γ, it is called totally balanced, and all four programs have the same optimum.</p>
      </section>`;
  },

  table: ({ detail }) =>
    detail && { matrix: detail.matrix, beside: [], below: [], rows: [], columns: [], ...detail.gamma },
  dock: (app) => (app.store.state.detail ? null : detailStatus(app)),
  gist: (app) =>
    app.store.state.detail
      ? !app.embedded && html`<p class="sentence">${prose(app.store.state.detail.sentence)}</p>`
      : detailStatus(app),
};
