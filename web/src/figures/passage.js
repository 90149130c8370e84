/** A lesson's text as LaTeX for slides and as HTML for a handout. Whoever wrote it, it stays text in both. */

/** @import { Formula, TextNode } from "../typeset/index.js" */
/** @typedef {typeof import("../typeset/index.js")} Typesetter */
import { escaped, marked } from "./svg.js";
import { texSentence, texText } from "./tex-text.js";

/** A formula goes to LaTeX as a formula only if it uses no other command than these. So it cannot read or write a file. */
const COMMANDS = new Set(
  `alpha beta gamma delta epsilon varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi varphi
  chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega ell infty emptyset varnothing partial
  frac tfrac dfrac binom sqrt sum prod min max log ln exp lim deg gcd bmod pmod operatorname
  le leq ge geq ne neq equiv approx sim simeq cong in notin ni subset subseteq subsetneq supset supseteq nsubseteq not
  cup cap bigcup bigcap setminus times cdot circ pm mp div square Box boxtimes land lor neg forall exists mid ast star
  to gets mapsto rightarrow leftarrow Rightarrow Leftarrow Leftrightarrow iff implies top prime
  lceil rceil lfloor rfloor langle rangle lvert rvert left right big Big bigl bigr Bigl Bigr dots ldots cdots vdots
  text textbf textit mathrm mathbf mathit mathcal mathbb mathsf overline underline bar hat tilde vec
  quad qquad displaystyle limits substack underbrace hline gb mlp diam rad`.split(/\s+/),
);
const ENVIRONMENT = /\\(begin|end)\{(aligned|gathered|cases|array|[pbv]?matrix|smallmatrix)\}/g;

/** @param {Formula} formula @param {Typesetter} typesetter */
function isOrdinary(formula, { formulaMathml }) {
  const rest = formula.text.replace(ENVIRONMENT, "");
  const commands = [...rest.matchAll(/\\([a-z]+|.?)/gis)].map(([, name]) => name);
  return (
    !/[^\n -~]|\^\^|[%#$]|\n\s*\n/.test(rest) &&
    commands.every((name) => COMMANDS.has(name) || /^[\\{}|,;:! ]$/.test(name)) &&
    formulaMathml(formula) !== null
  );
}

/** What a deck needs for its formulas. @param {Typesetter} typesetter */
export const formulaMacros = ({ MACROS }) =>
  Object.entries(MACROS)
    .map(([name, meaning]) => `\\providecommand${name}{${meaning}}`)
    .join("\n");

/** @param {string} text */
const oneLine = (text) => text.replace(/\s+/g, " ");

/** @param {string} text @param {Typesetter} typesetter */
export function passageTex(text, typesetter) {
  /** @param {TextNode} node @returns {string} */
  function written(node) {
    const inside = "children" in node ? node.children.map(written).join("") : "";
    switch (node.type) {
      case "text":
        return texSentence(oneLine(node.text));
      case "code":
        return `\\texttt{${texText(node.text)}}`;
      case "formula":
        if (!isOrdinary(node, typesetter)) return texSentence(oneLine(`$${node.text}$`));
        return node.display ? `\\[${node.text}\\]` : `\\(${node.text}\\)`;
      case "link":
        return node.href.startsWith("#")
          ? inside
          : `${inside} (\\texttt{${node.href
              .split(/(?<=[/.=&])/)
              .map(texText)
              .join("\\allowbreak{}")}})`;
      case "paragraph":
        return `${inside}\\par\\smallskip\n`;
      case "em":
        return `\\emph{${inside}}`;
      case "strong":
        return `\\textbf{${inside}}`;
      // Lists are set by hand, because Beamer stops at one that is nested more than three deep.
      case "bullets":
      case "numbers":
        return node.children
          .map(
            (item, at) => `\\par ${node.type === "numbers" ? `${at + 1}.` : "$\\bullet$"}~${written(item)}`,
          )
          .join("\n")
          .concat("\\par\\smallskip\n");
      case "item":
        return inside;
    }
  }
  return typesetter.parse(text).map(written).join("");
}

const TAGS = { paragraph: "p", em: "em", strong: "strong", bullets: "ul", numbers: "ol", item: "li" };

/** @param {string} text @param {Typesetter} typesetter @param {string} page  the address that a link within the page belongs to */
export function passageHtml(text, typesetter, page) {
  /** @param {TextNode} node @returns {string} */
  function written(node) {
    if (node.type === "formula") return typesetter.formulaMathml(node) ?? escaped(oneLine(`$${node.text}$`));
    if (!("children" in node))
      return node.type === "code" ? `<code>${escaped(node.text)}</code>` : marked(oneLine(node.text));
    const inside = node.children.map(written).join("");
    if (node.type !== "link") return `<${TAGS[node.type]}>${inside}</${TAGS[node.type]}>`;
    return `<a href="${escaped(node.href.startsWith("#") ? page + node.href : node.href)}">${inside}</a>`;
  }
  return typesetter.parse(text).map(written).join("\n");
}
