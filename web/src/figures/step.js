/**
 * Draws one step as a figure, with the graph, the table beside it and the sentence below. Also writes all the steps of
 * an algorithm or a proof as slides and as a handout.
 *
 * @typedef {{picture: Picture, table?: Table | null, sentence?: string}} Step
 * @typedef {Step & {sentence: string, line?: number, title?: string, drawing?: Drawing, passage?: {tex: string, html: string}}} RunStep
 *   A step may name its line of the pseudocode, and may have a title and a graph of its own. The `passage` of a
 *   lesson's scene takes the place of its sentence.
 *
 * @typedef {object} Run
 * @property {string} title
 * @property {string} [introduction]  printed before the first step
 * @property {[string, string][]} [legend]  terms and their meanings, printed after the introduction
 * @property {string[]} [code]  the pseudocode
 * @property {string} [preamble]  LaTeX definitions that the passages need
 * @property {RunStep[]} steps
 * @property {string} link  where the reader can step through it
 */

/** @import { Drawing } from "../document/drawing.js" */
/** @import { Palette } from "../scene/palette.js" */
/** @import { Picture } from "../scene/scene.js" */
/** @import { Shape } from "../scene/shapes.js" */
/** @import { Sheet } from "./sheet.js" */
/** @import { Table } from "./table.js" */
import { LIGHT } from "../scene/palette.js";
import { extent, SUBSCRIPTS, splitSentence, textWidth } from "../scene/shapes.js";
import { sheetOf, withShapes } from "./sheet.js";
import { escaped, marked, toSvg } from "./svg.js";
import { CELL_MACROS, tableShapes, tableTex } from "./table.js";
import { texSentence } from "./tex-text.js";
import { editComment, toTikz } from "./tikz.js";

/** In the scene's units: the sentence's type, its leading, its least width, and the gap between the parts. */
const TEXT = { type: 18, leading: 25, narrowest: 480, gap: 24 };
/** The room for each part, in points, on Beamer's slide of 455 by 256. */
const SLIDE = {
  // The widths of a graph alone, of a graph beside a table, of that table, and of each of two columns.
  ...{ alone: 398, beside: 160, table: 230, half: 194 },
  // The heights of the graph and the text with pseudocode, the same without it, and the height of a slide of text.
  ...{ low: 126, besideCode: 78, high: 152, text: 56, page: 205 },
};

/** mpfit shrinks its content to a width and a height, if it must. */
const MACROS = String.raw`${CELL_MACROS}
\providecommand\mpfit[3]{\sbox0{#3}\ifdim\wd0>#1\sbox0{\resizebox{#1}{!}{\usebox0}}\fi
  \ifdim\dimexpr\ht0+\dp0\relax>#2\sbox0{\resizebox*{!}{#2}{\usebox0}}\fi$\vcenter{\box0}$}`;

/** @param {string} sentence @param {number} width */
function wrapped(sentence, width) {
  const plain = splitSentence(sentence).map(
    ({ text, sub }) =>
      text + (/^\d*$/.test(sub) ? sub.replace(/\d/g, (digit) => SUBSCRIPTS[Number(digit)]) : `_${sub}`),
  );
  const lines = [];
  for (const word of plain.join("").split(" ")) {
    if (lines.length && textWidth({ text: `${lines.at(-1)} ${word}` }, TEXT.type) <= width)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** @param {Drawing} drawing @param {Step} step @param {Palette} palette @param {string} link @returns {Sheet} */
export function stepSheet(drawing, { picture, table, sentence }, palette, link) {
  let sheet = sheetOf(drawing, picture, palette, link);
  if (table) {
    const { top, right, bottom } = sheet.box;
    const height = extent(tableShapes(drawing.labels, table, palette, [0, 0]), 0).bottom;
    sheet = withShapes(
      sheet,
      tableShapes(drawing.labels, table, palette, [right + TEXT.gap, (top + bottom - height) / 2]),
    );
  }
  if (!sentence) return sheet;
  const { left, right, bottom } = sheet.box;
  const lines = wrapped(sentence, Math.max(TEXT.narrowest, right - left));
  return withShapes(
    sheet,
    lines.map(
      /** @returns {Shape} */ (text, i) => ({
        kind: "text",
        at: [(left + right) / 2, bottom + TEXT.gap + i * TEXT.leading],
        text,
        size: TEXT.type,
        color: palette.ink,
      }),
    ),
  );
}

/** @param {Drawing} drawing @param {Step} step @param {Palette} palette @param {string} link */
export function stepTex(drawing, { picture, table, sentence }, palette, link) {
  const figure = toTikz(drawing, picture, palette, link);
  if (!table && !sentence) return figure;
  const matrix = table
    ? `\\par\\medskip\\mpfit{\\linewidth}{.45\\textheight}{${tableTex(drawing.labels, table)}}\n`
    : "";
  return `${table ? `${MACROS}\n` : ""}\\begin{center}\n${figure}${matrix}\\par\\medskip ${texSentence(sentence ?? "")}\n\\end{center}\n`;
}

/** A paragraph that shrinks if it is taller than its room. @param {string} tex @param {number} height  in points */
const fitted = (tex, height) =>
  `\\mpfit{\\linewidth}{${height}pt}{\\parbox{\\linewidth}{\\raggedright ${tex}}}`;

/** @param {string} title @param {string[]} lines */
const slide = (title, lines) => [`\\begin{frame}{${title}}`, ...lines, "\\end{frame}\n"].join("\n");

/** The slide that comes before the steps, if there is anything to say. @param {Run} run */
function openingSlides({ title, introduction, legend = [] }) {
  const paragraphs = [
    ...(introduction ? [`${texSentence(introduction)}\\par\\medskip`] : []),
    ...legend.map(
      ([term, text]) => `{\\small\\textbf{${texSentence(term)}}\\quad ${texSentence(text)}\\par}`,
    ),
  ];
  return paragraphs.length ? [slide(texSentence(title), [fitted(paragraphs.join("\n"), SLIDE.page)])] : [];
}

/** What goes under the graph: the step's sentence, beside the pseudocode if there is any. @param {RunStep} step @param {string[]} code */
function slideText({ sentence, line }, code) {
  const text = fitted(`\\small ${texSentence(sentence)}`, code.length ? SLIDE.besideCode : SLIDE.text);
  if (code.length === 0) return [`\\par\\medskip${text}`];
  const lines = code.map(
    (words, at) =>
      `\\hspace*{${words.search(/\S/) / 2}em}${at === line ? "\\alert" : ""}{${texSentence(words.trim())}}`,
  );
  return [
    "\\par\\bigskip\\begin{columns}[T,onlytextwidth]",
    `\\column{.48\\textwidth}${fitted(`\\scriptsize ${lines.join("\\\\\n  ")}`, SLIDE.besideCode)}`,
    `\\column{.5\\textwidth}${text}`,
    "\\end{columns}",
  ];
}

/** The figure on the left, with any table under it, and a scene's text on the right. @param {Drawing} drawing @param {RunStep} step @param {string} tex */
function besidePassage(drawing, { picture, table }, tex) {
  const room = { width: SLIDE.half, height: table ? SLIDE.page / 2 : SLIDE.page };
  /** @param {string} content */
  const fit = (content) => `\\mpfit{${room.width}pt}{${room.height - 2}pt}{%\n${content}}\\par`;
  return [
    "\\begin{columns}[c,onlytextwidth]",
    `\\column{${SLIDE.half}pt}\\centering${fit(toTikz(drawing, picture, LIGHT, "", room).trim())}`,
    ...(table ? [fit(tableTex(drawing.labels, table))] : []),
    `\\column{${SLIDE.half}pt}${fitted(`\\small ${tex}`, SLIDE.page)}`,
    "\\end{columns}",
  ];
}

/** A Beamer document with a slide for each step. @param {Drawing} drawing  for the steps that have none of their own @param {Run} run */
export function toBeamer(drawing, run) {
  const { title, code = [], steps, link } = run;
  const slides = steps.map((step, i) => {
    const { picture, table, drawing: shown = drawing } = step;
    const room = { width: table ? SLIDE.beside : SLIDE.alone, height: code.length ? SLIDE.low : SLIDE.high };
    const place = `step ${i + 1} of ${steps.length}`;
    if (step.passage)
      return slide(texSentence(step.title ?? ""), besidePassage(shown, step, step.passage.tex));
    const named = step.title ? `${texSentence(step.title)}\\hfill\\footnotesize ` : "";
    return slide(
      steps[0].passage ? texSentence(step.title ?? "") : `${named}${texSentence(title)}: ${place}`,
      [
        `\\centering\\mpfit{${room.width}pt}{${room.height}pt}{%\n${toTikz(shown, picture, LIGHT, "", room).trim()}}`,
        ...(table
          ? [`\\hfill\\mpfit{${SLIDE.table}pt}{${room.height}pt}{${tableTex(shown.labels, table)}}`]
          : []),
        ...slideText(step, code),
      ],
    );
  });
  return [
    ...editComment(link),
    "\\documentclass[aspectratio=169]{beamer}\n\\usepackage{tikz}\n\\setbeamertemplate{navigation symbols}{}",
    MACROS,
    ...(run.preamble ? [run.preamble] : []),
    "\\begin{document}\n",
    ...openingSlides(run),
    ...slides,
    "\\end{document}\n",
  ].join("\n");
}

/**
 * A page of HTML that needs no other file, and prints without cutting a step in two.
 * @param {Drawing} drawing  for the steps that have none of their own @param {Run} run
 */
export function toHandout(drawing, { title, introduction, legend = [], code = [], steps, link }) {
  const sections = steps.map((step, i) => {
    const { picture, table, sentence, line, drawing: shown = drawing } = step;
    const heading =
      step.title && (step.passage || step.title !== steps[i - 1]?.title)
        ? `<h2>${marked(step.title)}</h2>`
        : "";
    const place = `Step ${i + 1}${line === undefined ? "" : `, line ${line + 1}`}`;
    const text =
      step.passage?.html ?? `<p>${steps[0].passage ? "" : `<b>${place}.</b> `}${marked(sentence)}</p>`;
    return `<section>${heading}${text}\n${toSvg(stepSheet(shown, { picture, table }, LIGHT, ""))}</section>`;
  });
  const opening = [
    introduction && `<p>${marked(introduction)}</p>`,
    code.length && `<ol>${code.map((text) => `<li>${escaped(text)}</li>`).join("")}</ol>`,
    legend.length &&
      `<dl>${legend.map(([term, text]) => `<dt>${marked(term)}</dt><dd>${marked(text)}</dd>`).join("")}</dl>`,
    link && `<p><a href="${escaped(link)}">Step through this yourself.</a></p>`,
  ];
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${escaped(title)}</title>
<style>
body { max-width: 180mm; margin: auto; font: 11pt/1.35 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { font-size: 16pt } h2 { margin: 2mm 0 0; font-size: 13pt } li { white-space: pre-wrap } sub { line-height: 0 }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 1mm 4mm } dt { font-weight: bold } dd { margin: 0 }
section { padding: 1mm 0 3mm; border-top: 0.5pt solid #999; break-inside: avoid }
svg { display: block; max-width: 100%; max-height: 62mm; margin: auto }
@page { margin: 15mm }
</style>
<h1>${marked(title)}</h1>
${[...opening.filter(Boolean), ...sections].join("\n")}
</html>
`;
}
