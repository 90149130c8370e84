import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { InputError } from "../../../web/src/document/drawing.js";
import { readDocument, writeDocument } from "../../../web/src/document/format.js";
import { packLink, unpackLink } from "../../../web/src/document/link.js";
import { sheetOf } from "../../../web/src/figures/sheet.js";
import { toSvg } from "../../../web/src/figures/svg.js";
import { texText } from "../../../web/src/figures/tex-text.js";
import { LIGHT } from "../../../web/src/scene/palette.js";

// Users hold links and files like these. Add samples for a new version, and never change one.
const FROZEN = new URL("../frozen/", import.meta.url);
const frozen = (name) => readFileSync(new URL(name, FROZEN), "utf8").trim();
const samples = readdirSync(FROZEN).filter((name) => name.endsWith(".json"));
const unpack = (fragment) => unpackLink(...fragment.replace("#", "").split("="));

test("each frozen link holds its frozen file, and nothing is lost on the way back", async () => {
  assert.ok(samples.length >= 3);
  for (const name of samples) {
    const text = frozen(name);
    assert.equal(await unpack(frozen(name.replace(".json", ".link"))), text);
    assert.deepEqual(JSON.parse(writeDocument(readDocument(text))), JSON.parse(text));
    assert.equal(await unpack(await packLink(text)), text);
  }
});

test("the fields of version 1 keep their meaning", () => {
  const { drawing, settings, answer } = readDocument(frozen("v1-every-field.json"));
  assert.deepEqual(
    [drawing.labels[3], drawing.weights[1], drawing.powers[3], drawing.picked[4]],
    ["Zoë 字", "3/2", 2, true],
  );
  assert.deepEqual([settings.step, settings.k, settings.bound], [8, 3, "radius"]);
  assert.deepEqual([answer.broadcast.saved, answer.broadcast.upper], ["link", "2"]);
  const plain = readDocument('{"format": "multipacking", "version": 1, "labels": ["a"], "edges": []}');
  const defaults = {
    view: "answer",
    method: "auto",
    algorithm: "tree",
    step: 0,
    matrix: "extended",
    bound: "path",
    k: 2,
    of: "multipacking",
    optimum: 0,
    shade: "0",
  };
  assert.deepEqual([plain.settings, plain.unplaced], [defaults, true]);
});

test("a link survives line breaks and a full stop, and no cut or typing error goes unnoticed", async () => {
  const [link, text] = [frozen("v1-fractional.link"), frozen("v1-fractional.json")];
  assert.equal(await unpack(`${link.slice(0, 60)}\n ${link.slice(60)}).`), text);
  for (let at = 4; at < link.length - 1; at += 3) {
    await assert.rejects(unpack(link.slice(0, at)), /cut off/);
    await assert.rejects(
      unpack(link.slice(0, at) + (link[at] === "A" ? "g" : "A") + link.slice(at + 1)),
      /mistyped/,
    );
  }
});

test("a document with any one value replaced is refused with our own error, or can be painted", () => {
  const oddities = [null, -1, 1.5, 6, 1e99, "", "x", "1/0", [], [[]], {}, { toString: 1 }, true];
  let refused = 0;
  for (const name of samples) {
    const data = JSON.parse(frozen(name));
    const holders = [data];
    for (const holder of holders) {
      for (const [key, value] of Object.entries(holder)) {
        if (value && typeof value === "object") holders.push(value);
        for (const oddity of oddities) {
          holder[key] = oddity;
          try {
            const { drawing, answer, still } = readDocument(JSON.stringify(data));
            const pictures = [
              still?.picture,
              answer?.fractional,
              answer?.broadcast,
              { packed: answer?.multipacking.vertices },
            ];
            for (const picture of pictures)
              assert.doesNotMatch(toSvg(sheetOf(drawing, picture ?? {}, LIGHT, "")), /NaN|undefined/);
          } catch (error) {
            if (!(error instanceof InputError))
              throw new Error(`${name}: ${key} = ${JSON.stringify(oddity)}`, { cause: error });
            refused++;
          }
        }
        holder[key] = value;
      }
    }
  }
  assert.ok(refused > 1000);
});

test("TeX prints every character, and takes none as a command", () => {
  assert.equal(texText("é--α"), "\\'{e}{-}{-}$\\alpha$");
  for (let code = 0; code < 0x500; code++) {
    const written = texText(String.fromCodePoint(code));
    assert.match(written, /^[ -~]+$/);
    assert.doesNotMatch(written, /(?<!\\)[#%&_^~]/);
  }
});
