// Draws a barcode and its persistence diagram. Infinite ends lie on the frame.

/** @typedef {[number, number]} Bar */

const LEFT = 64;
const RIGHT = 390;

/**
 * @param {number} x
 * @returns {string} The number in four digits.
 */
export function brief(x) {
  return String(Number(x.toPrecision(4)));
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {string} [text]
 * @returns {SVGElement}
 */
function shape(tag, attributes, text = "") {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, String(value)));
  element.textContent = text;
  return element;
}

/**
 * @param {Bar[]} bars
 * @param {Element} barcode
 * @param {Element} diagram
 */
export function drawBars(bars, barcode, diagram) {
  const finite = bars.flat().filter(Number.isFinite);
  const low = finite.reduce((a, b) => Math.min(a, b), finite[0] ?? 0);
  const span = finite.reduce((a, b) => Math.max(a, b), low) - low || 1;
  /** @type {(t: number, start: number, end: number) => number} */
  const place = (t, start, end) =>
    start + (end - start) * Math.max(0, Math.min(1, 0.05 + (0.85 * (t - low)) / span));
  const ticks = [low, low + span / 2, low + span];
  /** @type {(bottom: number) => SVGElement[]} */
  const frame = (bottom) => [
    shape("rect", { class: "frame", x: LEFT, y: 4, width: RIGHT - LEFT, height: bottom - 4 }),
    ...ticks.map((t) => {
      const x = place(t, LEFT, RIGHT);
      return shape("text", { class: "tick", x, y: bottom + 14, "text-anchor": "middle" }, brief(t));
    }),
  ];

  const pitch = 236 / (bars.length + 1);
  const width = Math.max(0.5, Math.min(8, 0.6 * pitch));
  barcode.replaceChildren(...frame(240));
  diagram.replaceChildren(
    ...frame(310),
    shape("line", { class: "frame", x1: LEFT, y1: 310, x2: RIGHT, y2: 4 }),
    ...ticks.map((t) => {
      const y = place(t, 310, 4) + 4;
      return shape("text", { class: "tick", x: LEFT - 4, y, "text-anchor": "end" }, brief(t));
    }),
  );
  bars.forEach(([birth, death], k) => {
    const x = place(birth, LEFT, RIGHT);
    const y = 4 + pitch * (k + 1);
    barcode.append(
      shape("line", {
        class: "bar",
        x1: x,
        x2: Math.max(x + 0.5, place(death, LEFT, RIGHT)),
        y1: y,
        y2: y,
        "stroke-width": width,
        "data-bar": birth + " " + death,
      }),
    );
    diagram.append(shape("circle", { class: "point", cx: x, cy: place(death, 310, 4), r: 3 }));
  });
}
