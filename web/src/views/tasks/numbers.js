/**
 * The tasks that ask for a number: any number, or the weight that every vertex can have.
 *
 * @typedef {[bigint, bigint]} Fraction  a numerator and a positive denominator
 */

/** @import { Drawing } from "../../document/drawing.js" */
/** @import { TaskKind } from "./kind.js" */
import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { sceneOf } from "../../app/lesson.js";
import { adjacency, LIMITS, reach } from "../../document/drawing.js";
import { isNumberText } from "../../document/lesson.js";
import { passage } from "../../widgets/passage.js";
import { counted, vertexName } from "../../widgets/text.js";
import { assent, enter } from "./kind.js";

/** Looking for an overfull ball takes a search from every vertex. */
const MOST_VERTICES = 300;

/** @param {string} text @returns {Fraction} */
function fractionOf(text) {
  const [top, bottom = "1"] = text.split("/");
  const [whole, decimals = ""] = top.split(".");
  return [BigInt(whole + decimals), BigInt(bottom) * 10n ** BigInt(decimals.length)];
}

/** Positive if the first number is larger, and 0 if they are equal. @param {string} first @param {string} second */
function compare(first, second) {
  const [[a, b], [c, d]] = [first, second].map(fractionOf);
  return Number(a * d - c * b);
}

/** @type {TaskKind} */
export const numberTask = {
  solution: (_, { answer }) => answer,

  judge(state, { answer = "0", mistakes = [] }, text) {
    if (!text) return null;
    if (!isNumberText(text))
      return { done: false, wrong: true, sentence: "Write a whole number or a fraction, such as 3 or 2/5." };
    const difference = compare(text, answer);
    if (difference === 0) return { done: true, sentence: html`<b>${assent(state)}</b>` };
    const why = mistakes.find((mistake) => compare(text, mistake.answer ?? "0") === 0)?.feedback;
    const direction = `That is too ${difference > 0 ? "large" : "small"}.`;
    const advice = text.includes(".") && answer.includes("/") ? " Give the exact value as a fraction." : "";
    return { done: false, wrong: true, sentence: passage(`**Not quite.** ${why ?? direction + advice}`) };
  },

  controls({ store }, _, text = "") {
    /** On the click, which Enter also makes: a sandboxed frame may not submit a form. @param {Event} event */
    function check(event) {
      event.preventDefault();
      const field = /** @type {HTMLButtonElement} */ (event.currentTarget).form?.querySelector("input");
      enter(
        store,
        (field?.value ?? "")
          .trim()
          .replace(/\s*\/\s*/, "/")
          .replace(",", "."),
      );
    }
    return keyed(
      sceneOf(store.state),
      html`<form class="row">
        <label class="field grow"><span>Your answer</span><input maxlength=${LIMITS.weight} autocomplete="off" .value=${text} /></label>
        <button @click=${check}>Check</button>
      </form>`,
    );
  },
};

/** The ball that the same weight on every vertex overfills most, if there is one. @param {Drawing} drawing @param {string} [text] */
function overfullBall(drawing, text) {
  if (!text || !isNumberText(text) || drawing.labels.length > MOST_VERTICES) return null;
  const balls = drawing.labels.flatMap((_, center) =>
    [...reach(adjacency(drawing), center).values()].map((distance, at) => ({
      center,
      radius: Math.max(1, distance),
      size: at + 1,
    })),
  );
  const [densest] = balls.sort((a, b) => a.radius * b.size - b.radius * a.size);
  return densest && compare(text, `${densest.radius}/${densest.size}`) > 0 ? densest : null;
}

/** @type {TaskKind} */
export const weightTask = {
  ...numberTask,

  judge(state, task, text) {
    const [feedback, ball] = [numberTask.judge(state, task, text), overfullBall(state.drawing, text)];
    if (!feedback || feedback.done || !isNumberText(text)) return feedback;
    if (!ball && compare(text, task.answer ?? "0") < 0)
      return {
        done: false,
        sentence: "No ball is overfull, but every ball still has room. Try a larger weight.",
      };
    if (!ball) return feedback;
    return {
      ...feedback,
      sentence: html`The ball of radius ${ball.radius} around ${vertexName(state.drawing.labels[ball.center])} has
        ${counted(ball.size, "vertex", "vertices")}, and ${ball.size} × ${text} is more than ${ball.radius}. Try a smaller weight.`,
    };
  },

  picture({ drawing }, _, text, under) {
    if (!text || !isNumberText(text)) return under;
    const ball = overfullBall(drawing, text);
    return {
      ...under,
      weights: drawing.labels.map((_, v) => [v, text]),
      balls: ball ? [{ center: ball.center, radius: ball.radius, tone: "bad" }] : under.balls,
    };
  },
};
