// Draws a barcode and its persistence diagram. Infinite ends lie on the frame, which is labelled so.

/** @typedef {[number, number]} Bar */

const LEFT = 64;
const RIGHT = 390;

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {string} [text]
 * @returns {SVGElement}
 */
export function shape(tag, attributes, text = "") {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, String(value)));
  element.textContent = text;
  return element;
}

/**
 * @param {number} low
 * @param {number} span
 * @returns {number[]} A few multiples of 1, 2 or 5 times a power of ten, from low to low + span.
 */
function roundTicks(low, span) {
  const power = 10 ** Math.floor(Math.log10(span / 5));
  const step = power * ([1, 2, 5].find((digit) => 5 * digit * power >= span) ?? 10);
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.min(6, Math.floor((low + span) / step + 1e-9) - first + 1);
  return Array.from({ length: count }, (_, k) => Number(((first + k) * step).toPrecision(12)));
}

/** @type {(t: number) => string} */
const label = (t) => (Number.isFinite(t) ? String(t) : t > 0 ? "\u221e" : "\u2212\u221e");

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
  const ticks = [...roundTicks(low, span), Infinity];
  if (bars.some(([birth]) => birth === -Infinity)) ticks.push(-Infinity);
  /** @type {(bottom: number) => SVGElement[]} */
  const frame = (bottom) => [
    shape("rect", { class: "frame", x: LEFT, y: 4, width: RIGHT - LEFT, height: bottom - 4 }),
    ...ticks.map((t) => {
      const x = place(t, LEFT, RIGHT);
      return shape("text", { class: "tick", x, y: bottom + 14, "text-anchor": "middle" }, label(t));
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
      return shape("text", { class: "tick", x: LEFT - 4, y, "text-anchor": "end" }, label(t));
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
