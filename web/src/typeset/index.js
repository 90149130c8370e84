/**
 * Reads a lesson's text, and typesets its formulas. This is a bundle of its own, which only lessons load.
 *
 * The text comes from strangers. It is never turned into HTML here, but into a tree with a few kinds of node, and
 * whatever has no such node stays as it was typed.
 *
 * @typedef {{type: "text" | "code", text: string}} Words
 * @typedef {{type: "formula", text: string, display: boolean}} Formula
 * @typedef {{type: "paragraph" | "em" | "strong" | "bullets" | "numbers" | "item", children: TextNode[]}} Group
 * @typedef {{type: "link", href: string, children: TextNode[]}} Link
 * @typedef {Words | Formula | Group | Link} TextNode
 */

/** @import { Token } from "marked" */
import katex from "katex";
import { Marked } from "marked";

/** A formula on a line of its own, or within a line. As in Pandoc, “$5 and $6” is no formula. */
const FORMULA = /^\$\$([^$]+)\$\$|^\$(?!\s)([^$]*[^$\s])\$(?!\d)/;
const ORDINARY_LINK = /^(https?:\/\/|mailto:|#)[^\s]*$/i;
/** Lists within lists are read to this depth. */
const DEEPEST = 4;

/** The survey's own abbreviations. */
export const MACROS = {
  "\\gb": "\\gamma_b",
  "\\mlp": "\\mathrm{mp}",
  "\\diam": "\\mathrm{diam}",
  "\\rad": "\\mathrm{rad}",
};

const markdown = new Marked({
  gfm: false,
  // The reader of quotations and of lists calls itself, which a text of nothing but their signs would abuse.
  tokenizer: {
    blockquote: () => undefined,
    list: (source) =>
      new RegExp(`(?:(?:[-+*]|\\d+[.)])[ \\t]+){${DEEPEST}}`).test(source) ? undefined : false,
  },
  extensions: [
    {
      name: "formula",
      level: "inline",
      start: (source) => source.indexOf("$"),
      tokenizer(source) {
        const [raw, block, inline] = source.match(FORMULA) ?? [];
        return raw ? { type: "formula", raw, text: block ?? inline, display: Boolean(block) } : undefined;
      },
    },
  ],
});

/** @param {Token & Record<string, any>} token @param {boolean} block @returns {TextNode[]} */
function nodesOf(token, block) {
  const inside = () => (token.tokens ?? []).flatMap((/** @type {Token} */ each) => nodesOf(each, false));
  switch (token.type) {
    case "space":
      return [];
    case "paragraph":
    case "em":
    case "strong":
      return [{ type: token.type, children: inside() }];
    case "list":
      return [
        {
          type: token.ordered ? "numbers" : "bullets",
          children: token.items.flatMap((/** @type {Token} */ item) => nodesOf(item, false)),
        },
      ];
    case "list_item":
      return [{ type: "item", children: inside() }];
    case "text":
    case "escape":
      return token.tokens ? inside() : [{ type: "text", text: token.text }];
    case "codespan":
      return [{ type: "code", text: token.text }];
    case "formula":
      return [{ type: "formula", text: token.text, display: token.display }];
  }
  if (token.type === "link" && ORDINARY_LINK.test(token.href))
    return [{ type: "link", href: token.href, children: inside() }];
  /** @type {TextNode} */
  const asTyped = { type: "text", text: token.raw };
  return [block ? { type: "paragraph", children: [asTyped] } : asTyped];
}

/** @param {string} text @returns {TextNode[]} */
export function parse(text) {
  try {
    return markdown.lexer(text).flatMap((token) => nodesOf(token, true));
  } catch {
    return [{ type: "paragraph", children: [{ type: "text", text }] }];
  }
}

/** Without `trust`, KaTeX refuses every command that makes a link, loads an image or sets an attribute. @param {Formula} formula @returns {import("katex").KatexOptions} */
const optionsFor = ({ display }) => ({
  displayMode: display,
  macros: { ...MACROS },
  trust: false,
  strict: "ignore",
  maxSize: 10,
  maxExpand: 500,
});

/** The formula as an element. One with a fault is shown as it was typed. @param {Formula} formula */
export function formulaElement(formula) {
  const element = document.createElement("span");
  try {
    katex.render(formula.text, element, optionsFor(formula));
  } catch (error) {
    Object.assign(element, { className: "faulty-formula", title: /** @type {Error} */ (error).message });
    element.textContent = `$${formula.text}$`;
  }
  return element;
}

/** The formula as MathML, which needs no styles or fonts, or null if it has a fault. @param {Formula} formula */
export function formulaMathml(formula) {
  try {
    return katex.renderToString(formula.text, { ...optionsFor(formula), output: "mathml" });
  } catch {
    return null;
  }
}
