/** Any text as LaTeX that prints it, in any font encoding, and never as a command. */

import { SUBSCRIPTS, splitLabel, splitSentence } from "../scene/shapes.js";

/** @type {Record<string, string>} */
const SYMBOLS = {
  ...Object.fromEntries([..."#$%&_{}"].map((character) => [character, `\\${character}`])),
  ...{ "\\": "\\textbackslash{}", "^": "\\textasciicircum{}", "~": "\\textasciitilde{}", "|": "\\textbar{}" },
  ...{ "<": "\\textless{}", ">": "\\textgreater{}", '"': "\\texttt{\\char34}", "`": "\\textasciigrave{}" },
  ...{ "-": "{-}", "'": "{'}", " ": "\\ ", "–": "\\textendash{}", "—": "\\textemdash{}", "…": "\\dots{}" },
  ...{ "×": "$\\times$", "≈": "$\\approx$", "−": "$-$", "′": "$'$", "∞": "$\\infty$", "∅": "$\\emptyset$" },
  ...{
    "⊆": "$\\subseteq$",
    "≤": "$\\le$",
    "≥": "$\\ge$",
    "←": "$\\gets$",
    "·": "$\\cdot$",
    "✓": "$\\surd$",
    "’": "{'}",
    "‘": "{`}",
    "“": "{``}",
    "”": "{''}",
    "∈": "$\\in$",
    "∪": "$\\cup$",
    "∩": "$\\cap$",
    "≠": "$\\ne$",
    "→": "$\\to$",
    "⌈": "$\\lceil$",
    "⌉": "$\\rceil$",
    "⌊": "$\\lfloor$",
    "⌋": "$\\rfloor$",
  },
  ...Object.fromEntries([...SUBSCRIPTS].map((digit, value) => [digit, `\\textsubscript{${value}}`])),
  ...{
    ß: "\\ss{}",
    æ: "\\ae{}",
    Æ: "\\AE{}",
    œ: "\\oe{}",
    Œ: "\\OE{}",
    ø: "\\o{}",
    Ø: "\\O{}",
    ł: "\\l{}",
    Ł: "\\L{}",
  },
};

const GREEK_NAMES =
  `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega
  Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega`.split(/\s+/);
const GREEK = [..."αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ"];

const COMBINING = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";
const ACCENTS = "`'^~=u.\"rHvc";

/** @param {string} character */
function texCharacter(character) {
  if (character in SYMBOLS) return SYMBOLS[character];
  if (/[!-~]/.test(character)) return character;
  if (GREEK.includes(character)) return `$\\${GREEK_NAMES[GREEK.indexOf(character)]}$`;
  const [letter, accent, more] = character.normalize("NFD");
  if (/[a-z]/i.test(letter) && !more && COMBINING.includes(accent)) {
    return `\\${ACCENTS[COMBINING.indexOf(accent)]}{${letter}}`;
  }
  // pdfTeX would stop at it, and so gets its number. XeTeX and LuaTeX get the character.
  const number = character.codePointAt(0)?.toString(16).toUpperCase();
  return `\\ifdefined\\Umathchar{\\char"${number}}\\else{[U+${number}]}\\fi{}`;
}

/** @param {string} text */
export const texText = (text) => Array.from(text.normalize("NFC"), texCharacter).join("");

/** @param {{text: string, sub?: string}} words */
export const texWords = ({ text, sub }) => texText(text) + (sub ? `\\textsubscript{${texText(sub)}}` : "");

/** @param {string} label */
export const texLabel = (label) => texWords(splitLabel(label));

/** @param {string} sentence */
export const texSentence = (sentence) =>
  splitSentence(sentence)
    .map(texWords)
    .join("")
    .replace(/(?<!\\)\\ /g, " ");
