/** The terms, as the panel and Help define them, and as the key under the picture explains them. */

/** @import { App } from "../app/app.js" */
import { html, nothing } from "lit-html";
import { counted, vertexName } from "../widgets/text.js";

export const DEFINITIONS = {
  broadcast: html`Put transmitters on some vertices. A transmitter of power <i>r</i> costs <i>r</i> and reaches every vertex
    within <i>r</i> edges. Those vertices form its <em>ball</em> of radius <i>r</i>. Every vertex must be reached, at the least
    total cost.`,
  multipacking: html`Put diamonds on as many vertices as you can. For every vertex and every <i>r</i> ≥ 1, the ball of radius
    <i>r</i> around that vertex may hold at most <i>r</i> diamonds.`,
  fractional: html`Now allow fractions. A vertex may carry part of a diamond, called its <em>weight</em>, and a transmitter may
    run at part of its strength, called its <em>intensity</em>, for that part of the cost. The largest total weight then always
    equals the least cost.`,
};

/** Both terms, by the picture on screen. It stands in for the panel in a presentation. @param {App} app */
export function pictureKey({ store }) {
  const { answer, drawing, settings } = store.state;
  const [ball] = answer?.broadcast.balls ?? [];
  const example = ball
    ? html`The transmitter at ${vertexName(drawing.labels[ball.center])} costs ${ball.radius} and reaches every vertex within ${counted(ball.radius, "edge")}.`
    : html`A transmitter of power <i>r</i> costs <i>r</i> and reaches every vertex within <i>r</i> edges.`;
  return html`<div class="key">
    ${settings.view === "multipacking" ? nothing : html`<p><span class="swatch"></span><span><b>Broadcast.</b> ${example} Every vertex must be reached.</span></p>`}
    ${settings.view === "broadcast" ? nothing : html`<p><span class="diamond"></span><span><b>Multipacking.</b> We place as many diamonds as we can, with at most <i>r</i> in any ball of radius <i>r</i>.</span></p>`}
  </div>`;
}
