/** The sheet that saves the view as a figure, the document, or the graph for other tools. */

/** @import { App } from "../app/app.js" */
import { html, nothing } from "lit-html";
import { Download } from "lucide";
import { loadCatalogue } from "../app/catalogue.js";
import { download } from "../app/files.js";
import { linkTo } from "../app/sharing.js";
import { writeDocument } from "../document/format.js";
import { toPng } from "../figures/png.js";
import { sheetOf } from "../figures/sheet.js";
import { toSvg } from "../figures/svg.js";
import { toTikz } from "../figures/tikz.js";
import { DARK, LIGHT } from "../scene/palette.js";
import { documentOf, pictureOf } from "../views/index.js";
import { icon, menu, segmented } from "../widgets/controls.js";
import { copyBox } from "../widgets/copying.js";
import { openDialog } from "../widgets/dialog.js";
import { problemBox } from "../widgets/text.js";

/** @type {[string, string][]} */
const PAPERS = [
  ["light", "Light"],
  ["dark", "Dark"],
];

/** Characters; about where pdfLaTeX's main memory runs out. */
const LONGEST_TIKZ = 400_000;

/** @param {App} app */
export async function showExport(app) {
  const { state } = app.store;
  const link = await linkTo(documentOf(state));
  /** @param {string} paper */
  function figureOn(paper) {
    const sheet = sheetOf(state.drawing, pictureOf(state), paper === "dark" ? DARK : LIGHT, link);
    return { paper, sheet, svg: toSvg(sheet), tikz: toTikz(sheet) };
  }
  let figure = figureOn("light");
  /** @param {string} paper */
  function choose(paper) {
    figure = figureOn(paper);
    refresh();
  }
  const { writers } = await loadCatalogue();
  const file = { format: "edgelist", status: "", problem: "" };
  /** @param {Partial<typeof file>} change */
  function update(change) {
    Object.assign(file, { status: "", problem: "" }, change);
    refresh();
  }
  async function write() {
    const { format } = file;
    const { labels, edges, positions } = state.drawing;
    update({ status: "Writing…" });
    try {
      const { text } = await app.solving.ask({ task: "write", format, labels, edges, positions });
      download(`graph${writers[format][1]}`, text, "application/octet-stream");
      update({});
    } catch (error) {
      update({ problem: /** @type {Error} */ (error).message });
    }
  }
  /** @type {[string, string][]} */
  const formats = Object.entries(writers).map(([name, [title]]) => [name, title]);
  /** @param {string} label @param {() => unknown} run */
  const action = (label, run) => html`<button type="button" @click=${run}>${icon(Download)}${label}</button>`;
  const refresh = openDialog(
    "Export",
    () => html`
      <h3>This view as a figure, with its edit link inside</h3>
      <img class="preview" alt="The figure" src="data:image/svg+xml,${encodeURIComponent(figure.svg)}" />
      <div class="row">
        ${action("SVG", () => download("graph.svg", figure.svg, "image/svg+xml"))}
        ${action("PNG", async () => download("graph.png", await toPng(figure.sheet), "image/png"))}
        ${action("TikZ", () => download("graph.tex", figure.tikz, "application/x-tex"))}
        <span class="grow"></span>${segmented("Paper", PAPERS, figure.paper, choose)}
      </div>
      ${figure.tikz.length > LONGEST_TIKZ ? problemBox({ message: "TikZ of this size may exceed pdfLaTeX’s memory. Use LuaLaTeX, or the SVG." }) : nothing}
      ${copyBox("TikZ code", figure.tikz, "Copy TikZ")}
      <h3>The whole document, to open here again</h3>
      <div class="row">${action("Save as JSON", () => saveDocument(app))}</div>
      <h3>The graph, or one of its programs, for other tools</h3>
      <div class="row">
        <span class="grow">${menu("Format", formats, file.format, (format) => update({ format }))}</span>
        ${action("Download", write)}<span role="status">${file.status}</span>
      </div>
      ${file.problem ? problemBox({ message: file.problem }) : nothing}`,
  );
}

/** @param {App} app */
export const saveDocument = ({ store }) =>
  download("graph.json", `${writeDocument(documentOf(store.state))}\n`, "application/json");
