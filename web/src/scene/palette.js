/**
 * The colours of the picture. The hues follow the colour-blind safe sets of Okabe and Ito and of Paul
 * Tol; shape, dashes or text always say the same thing as the colour.
 *
 * @typedef {"focus" | "good" | "bad"} Tone
 * @typedef {typeof LIGHT} Palette
 */

export const LIGHT = {
  paper: "#ffffff",
  grid: "#dfe3ea",
  ink: "#1b2230",
  edge: "#566074",
  faint: "#c3c9d4",
  vertex: "#ffffff",
  packed: "#ffc53d",
  onPacked: "#2b2000",
  balls: ["#0a6cb5", "#00795c", "#a8448a", "#5546b8", "#6f6a10"],
  tint: 0.17,
  focus: "#6a3fd1",
  good: "#00795c",
  bad: "#c93a00",
};

/** @type {Palette} */
export const DARK = {
  paper: "#12161e",
  grid: "#2a3140",
  ink: "#e9edf5",
  edge: "#a3aec2",
  faint: "#414a5c",
  vertex: "#1d2330",
  packed: "#ffc53d",
  onPacked: "#2b2000",
  balls: ["#62b6f5", "#45cfa6", "#ee93cf", "#a9a0ff", "#cfc85a"],
  tint: 0.22,
  focus: "#b9a0ff",
  good: "#45cfa6",
  bad: "#ff8a5c",
};

/** `share` of `color` on `base`, both as #rrggbb. @param {string} color @param {string} base @param {number} share */
export function mix(color, base, share) {
  const channels = [1, 3, 5].map((at) => {
    const [a, b] = [color, base].map((hex) => Number.parseInt(hex.slice(at, at + 2), 16));
    return Math.round(a * share + b * (1 - share));
  });
  return `#${channels.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

/** @param {Palette} palette @param {number} index */
export const ballColor = (palette, index) => palette.balls[index % palette.balls.length];
