/** The matrix of the programs, and the orderings of it that Farber's algorithm needs. */

/** @import { View } from "./index.js" */
import { html, nothing } from "lit-html";
import { menu } from "../widgets/controls.js";
import { prose } from "../widgets/text.js";
import { detailStatus } from "./detail.js";

/** @type {[string, string][]} */
const KINDS = [
  ["extended", "Extended neighbourhood matrix"],
  ["ordered", "The same, doubly lexical"],
  ["neighbourhood", "Neighbourhood matrix, doubly lexical"],
  ["tree", "Construction of M for a tree"],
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
        <h2>The programs</h2>
        <p class="definition">The matrix <i>A</i> has a row for each vertex and a column for each ball, with a 1 where the
          ball holds the vertex. A ball costs its radius, <i>c</i>. Point at a column to see its ball.</p>
        <dl class="facts">
          <dt>Broadcast</dt><dd class="math">min <i>c</i>·<i>x</i> with <i>Ax</i> ≥ 1</dd>
          <dt>Multipacking</dt><dd class="math">max 1·<i>y</i> with <i>yA</i> ≤ <i>c</i></dd>
        </dl>
        <p class="definition">With <i>x</i> and <i>y</i> in {0, 1} these give ${prose("γb and mp")}. With any
          <i>x</i>, <i>y</i> ≥ 0 they are dual linear programs. If rows and columns can be ordered so that no two of each
          form a Γ (three ones, and a 0 at the bottom right), all four have the same value.</p>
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
