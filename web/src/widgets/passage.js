/** A lesson's text on the page. Only the elements named here are ever made from it. */

/** @import { TextNode } from "../typeset/index.js" */
import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { typesetter } from "../app/typesetter.js";
import { prose } from "./text.js";

/** In characters of TeX. A formula up to this length fits on one line of a phone. */
const LONGEST_UNBROKEN = 24;

/**
 * Keeps a short formula on one line, and moves the punctuation after a formula into it, so that no line starts with
 * a full stop.
 * @param {TextNode[]} nodes @returns {TextNode[]} */
function withPunctuation(nodes) {
  /** @param {number} at */
  function signAfter(at) {
    const [node, next] = [nodes[at], nodes[at + 1]];
    const inline = node?.type === "formula" && !node.display && next?.type === "text";
    return (inline && next.text.match(/^[.,;:?!)]+/)?.[0]) || "";
  }
  return nodes.map((node, at) => {
    if (node.type === "formula" && !node.display) {
      const whole = node.text.length <= LONGEST_UNBROKEN ? `{${node.text}}` : node.text;
      return { ...node, text: signAfter(at) ? `${whole}\\text{${signAfter(at)}}` : whole };
    }
    return node.type === "text" ? { ...node, text: node.text.slice(signAfter(at - 1).length) } : node;
  });
}

/** @param {TextNode} node @returns {unknown} */
function rendered(node) {
  const inside = "children" in node ? withPunctuation(node.children).map(rendered) : null;
  switch (node.type) {
    case "text":
      return prose(node.text);
    case "code":
      return html`<code>${node.text}</code>`;
    case "formula":
      return typesetter.formulaElement(node);
    case "link":
      return html`<a href=${node.href} target=${node.href.startsWith("#") ? "_self" : "_blank"} rel="noopener noreferrer">${inside}</a>`;
    case "paragraph":
      return html`<p>${inside}</p>`;
    case "em":
      return html`<em>${inside}</em>`;
    case "strong":
      return html`<strong>${inside}</strong>`;
    case "bullets":
      return html`<ul>${inside}</ul>`;
    case "numbers":
      return html`<ol>${inside}</ol>`;
    case "item":
      return html`<li>${inside}</li>`;
  }
}

/** @param {string} text */
export const passage = (text) =>
  guard([text], () => html`<div class="passage">${typesetter.parse(text).map(rendered)}</div>`);

/** The same without paragraphs, for the inside of a button. @param {string} text */
export const phrase = (text) =>
  guard([text], () =>
    typesetter
      .parse(text)
      .map((node) => (node.type === "paragraph" ? node.children.map(rendered) : rendered(node))),
  );

/** @param {string} text  in TeX */
export const formula = (text) =>
  guard([text], () => typesetter.formulaElement({ type: "formula", text, display: false }));
