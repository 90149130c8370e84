/** The terms, as the panel and the help sheet define them, and as the key under the picture explains them. */

/** @import { App } from "../app/app.js" */
import { html, nothing } from "lit-html";
import { counted, vertexName } from "../widgets/text.js";

export const DEFINITIONS = {
  broadcast: html`Put transmitters on vertices. One of power <i>r</i> costs <i>r</i> and is heard up to <i>r</i> edges away, in
    its <em>ball</em>. Every vertex must hear one, at the least total cost.`,
  multipacking: html`Choose as many vertices as you can, so that no ball of radius <i>r</i> holds more than <i>r</i> of them. Any
    broadcast must then pay at least 1 for each.`,
  fractional: html`Let vertices have any weight, at most <i>r</i> in each ball of radius <i>r</i>, and let balls send at any
    intensity, at least 1 in all to each vertex. The two optima are equal.`,
};

/** Both terms, by the picture on screen. It stands in for the panel where that is out of sight. @param {App} app */
export function pictureKey({ store }) {
  const { answer, drawing, settings } = store.state;
  const [ball] = answer?.broadcast.balls ?? [];
  const example = ball
    ? html`For a cost of ${ball.radius}, ${vertexName(drawing.labels[ball.center])} is heard in its shaded ball, ${counted(ball.radius, "edge")} deep.`
    : html`For a cost of <i>r</i>, a vertex is heard in its ball, <i>r</i> edges deep.`;
  return html`<div class="key">
    ${settings.view === "multipacking" ? nothing : html`<p><span class="swatch"></span><span><b>Broadcast.</b> ${example} All must hear.</span></p>`}
    ${settings.view === "broadcast" ? nothing : html`<p><span class="diamond"></span><span><b>Multipacking.</b> As many diamonds as fit, with at most <i>r</i> in any ball of radius <i>r</i>.</span></p>`}
  </div>`;
}
