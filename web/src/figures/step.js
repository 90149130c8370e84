/**
 * A whole step as a figure: the graph, the table beside it and the sentence below. And all the steps of a run, as slides
 * and as a handout.
 *
 * @typedef {{picture: Picture, table?: Table | null, sentence?: string}} Step
 * @typedef {{title: string, code: string[], steps: (Step & {line: number, sentence: string})[], link: string}} Run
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
import { escaped, toSvg } from "./svg.js";
import { CELL_MACROS, tableShapes, tableTex } from "./table.js";
import { texSentence } from "./tex-text.js";
import { editComment, toTikz } from "./tikz.js";

/** In the scene's units: the sentence's type, its leading, its least width, and the gap between the parts. */
const TEXT = { type: 18, leading: 25, narrowest: 480, gap: 24 };
/** In points, on Beamer's slide of 455 by 256: the room for a graph alone, for one beside a table, and for that table. */
const SLIDE = { alone: { width: 398, height: 126 }, beside: { width: 160, height: 126 }, table: 230 };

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

/** A document with a frame for each step. @param {Drawing} drawing @param {Run} run */
export function toBeamer(drawing, { title, code, steps, link }) {
  const frames = steps.map(({ picture, table, sentence, line }, i) => {
    const room = table ? SLIDE.beside : SLIDE.alone;
    const lines = code.map(
      (text, at) =>
        `\\hspace*{${text.search(/\S/) / 2}em}${at === line ? "\\alert" : ""}{${texSentence(text.trim())}}`,
    );
    return [
      `\\begin{frame}{${texSentence(title)}: step ${i + 1} of ${steps.length}}`,
      `\\centering\\mpfit{${room.width}pt}{${room.height}pt}{%\n${toTikz(drawing, picture, LIGHT, "", room).trim()}}`,
      ...(table
        ? [`\\hfill\\mpfit{${SLIDE.table}pt}{${room.height}pt}{${tableTex(drawing.labels, table)}}`]
        : []),
      "\\par\\bigskip\\begin{columns}[T,onlytextwidth]",
      `\\column{.48\\textwidth}\\scriptsize ${lines.join("\\\\\n  ")}`,
      `\\column{.5\\textwidth}\\small ${texSentence(sentence)}`,
      "\\end{columns}\n\\end{frame}\n",
    ].join("\n");
  });
  return [
    ...editComment(link),
    "\\documentclass[aspectratio=169]{beamer}\n\\usepackage{tikz}\n\\setbeamertemplate{navigation symbols}{}",
    MACROS,
    "\\begin{document}\n",
    ...frames,
    "\\end{document}\n",
  ].join("\n");
}

/** A page of HTML that needs no other file, and prints without cutting a step in two. @param {Drawing} drawing @param {Run} run */
export function toHandout(drawing, { title, code, steps, link }) {
  /** @param {string} sentence */
  const marked = (sentence) =>
    splitSentence(sentence)
      .map(({ text, sub }) => escaped(text) + (sub && `<sub>${escaped(sub)}</sub>`))
      .join("");
  const sections = steps.map(
    ({ picture, table, sentence, line }, i) =>
      `<section><p><b>Step ${i + 1}, line ${line + 1}.</b> ${marked(sentence)}</p>\n${toSvg(stepSheet(drawing, { picture, table }, LIGHT, ""))}</section>`,
  );
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${escaped(title)}</title>
<style>
body { max-width: 180mm; margin: auto; font: 11pt/1.35 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { font-size: 16pt } li { white-space: pre-wrap } sub { line-height: 0 }
section { padding: 1mm 0 3mm; border-top: 0.5pt solid #999; break-inside: avoid }
svg { display: block; max-width: 100%; max-height: 62mm; margin: auto }
@page { margin: 15mm }
</style>
<h1>${escaped(title)}</h1>
<ol>${code.map((text) => `<li>${escaped(text)}</li>`).join("")}</ol>
<p><a href="${escaped(link)}">Step through this run yourself.</a></p>
${sections.join("\n")}
</html>
`;
}
