import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { InputError } from "../../../web/src/document/drawing.js";
import { isEntry, readLesson, writeLesson } from "../../../web/src/document/lesson.js";
import { unpackVersioned } from "../../../web/src/document/link.js";
import { passageTex } from "../../../web/src/figures/passage.js";
import * as typesetter from "../../../web/src/typeset/index.js";

const frozen = (ending) =>
  readFileSync(new URL(`../frozen/lessons/v1-every-kind.${ending}`, import.meta.url), "utf-8");
const SAMPLE = JSON.parse(frozen("json"));

test("the frozen lesson and its link open whole", async () => {
  const linked = await unpackVersioned(frozen("link").trim().replace("#lesson=", ""));
  for (const text of [frozen("json"), linked])
    assert.deepEqual(JSON.parse(writeLesson(readLesson(text))), SAMPLE);
});

test("a lesson with any one value replaced is read or refused, and never crashes the reader", () => {
  const outcomes = { read: 0, refused: 0 };
  function spoil(copy, holder) {
    for (const [key, value] of Object.entries(holder)) {
      for (const other of [null, -1, 99, "x", [[]], {}]) {
        holder[key] = other;
        try {
          writeLesson(readLesson(JSON.stringify(copy)));
          outcomes.read += 1;
        } catch (error) {
          assert.ok(error instanceof InputError, `${key} = ${JSON.stringify(other)}: ${error.stack}`);
          outcomes.refused += 1;
        }
      }
      holder[key] = value;
      // The documents have tests of their own.
      if (typeof value === "object" && key !== "document") spoil(copy, value);
    }
  }
  for (const scene of SAMPLE.scenes) {
    const copy = structuredClone({ ...SAMPLE, scenes: [scene] });
    spoil(copy, copy);
  }
  assert.ok(outcomes.read > 20 && outcomes.refused > 10 * SAMPLE.scenes.length, JSON.stringify(outcomes));
});

test("a fault is named with its scene", () => {
  const withScene = (change) =>
    JSON.stringify({ ...SAMPLE, scenes: [SAMPLE.scenes[0], { ...SAMPLE.scenes[1], ...change }] });
  for (const [change, message] of [
    [{ text: "x".repeat(5001) }, /Scene 2 is damaged. Its “text” has more than 5,000 characters/],
    [{ title: undefined }, /“title” is missing/],
    [{ task: { kind: "constructor" } }, /must be one of broadcast/],
    [{ task: { kind: "choice", prompt: "", options: [{ text: "", right: false }] } }, /“options”/],
  ])
    assert.throws(() => readLesson(withScene(change)), message);
});

test("an entry must fit its task", () => {
  const { scenes } = readLesson(frozen("json"));
  const packing = scenes.find(({ task }) => task?.kind === "multipacking");
  assert.deepEqual(
    [[0, 5], [0, 0], [6], "0"].map((entry) => isEntry(packing, entry)),
    [true, false, false, false],
  );
});

test("prices are no formula, and odd text is kept", () => {
  assert.equal(passageTex("$5 or $6", typesetter), "\\$5 or \\$6\\par\\smallskip\n");
  for (const text of [">".repeat(5000), "- ".repeat(2500), "*a ".repeat(1600), "[".repeat(5000), "# Title"])
    assert.ok(passageTex(text, typesetter).length >= text.length / 2, text.slice(0, 9));
});
