// The state of the page and its controls. All the mathematics is asked of the server.
import { brief, drawBars } from "./bars.js";

/** @typedef {{label: string, reversed: boolean, low: number, high: number}} Axis */
/** @typedef {Record<string, string | number | number[]>} Query */

/** @type {(id: string) => HTMLElement} */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
/** @type {(id: string) => HTMLInputElement} */
const input = (id) => /** @type {HTMLInputElement} */ (element(id));
const overlay = /** @type {SVGSVGElement} */ (document.querySelector("#overlay"));

/** @type {{name: string, field: string, generators: number, cogenerators: number, integer: boolean, axes: Axis[]}} */
const module = await (await fetch("module")).json();
const flat = module.axes.length === 1;
const shown = flat ? [0] : [0, 1];
const through = module.axes.map(({ low, high }) => Math.min(high, rounded((low + high) / 2)));
let frame = { x: 0, y: 0, width: 1, height: 1 };
/** @type {number[]} */ let from = [];
/** @type {number[]} */ let to = [];
/** @type {number[][]} Two points of the line, on the axes shown. */ let handles = [];

/** @param {number} x */
function rounded(x) {
  return module.integer ? Math.floor(x) : Number(x.toPrecision(6));
}

/** @type {(path: string, query: Query) => string} */
function address(path, query) {
  const chosen = input("summand").value;
  const entries = Object.entries(chosen ? { ...query, summand: chosen } : query);
  return path + "?" + new URLSearchParams(entries.map(([key, value]) => [key, String(value)]));
}

/**
 * Keeps one request under way. Of those that come meanwhile, only the last is sent.
 * @param {(text: string, query: Query) => void} show
 * @returns {(path: string, query: Query) => Promise<void>}
 */
function latest(show) {
  /** @type {[string, Query] | null} */ let waiting = null;
  let busy = false;
  return async (path, query) => {
    waiting = [address(path, query), query];
    while (!busy && waiting) {
      const [url, asked] = waiting;
      [waiting, busy] = [null, true];
      try {
        const response = await fetch(url);
        const text = await response.text();
        element("error").textContent = response.ok ? "" : text;
        if (response.ok) show(text, asked);
      } catch {
        element("error").textContent = "The viewer has ended.";
      }
      busy = false;
    }
  };
}

/** @type {(values: number[], others: number[]) => number[]} From the axes shown to all of them. */
const inSpace = (values, others) => others.map((other, k) => values[shown.indexOf(k)] ?? other);

/** @returns {Query} */
function pictureQuery() {
  const options = ["betti", "log"].filter((id) => input(id).checked).map((id) => [id, 1]);
  return { from, to, x: shown[0], y: shown[1] ?? 0, through, ...Object.fromEntries(options) };
}

/** A line that would fall is levelled, or stood upright. */
function line() {
  if (flat) return { point: [0], direction: [1] };
  const [a, b] = handles;
  const shares = a.map((x, k) => (b[k] - x) / (to[k] - from[k]));
  const sign = shares[0] + shares[1] < 0 ? -1 : 1;
  const steps = a.map((x, k) => Math.max(0, sign * (b[k] - x)));
  const longest = Math.max(...steps);
  const direction = steps.map((step) => (longest ? Number((step / longest).toPrecision(6)) : 1));
  return { point: a.map((x) => Number(x.toPrecision(10))), direction };
}

const askPicture = latest((text) => {
  const svg = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
  element("picture").replaceChildren(svg);
  overlay.setAttribute("viewBox", svg.getAttribute("viewBox") ?? "");
  const [x, y, width, height] = ["x", "y", "width", "height"].map((key) =>
    Number(svg.querySelector(".frame")?.getAttribute(key)),
  );
  frame = { x, y, width, height };
  drawLine();
});

const askBars = latest((text, { point, direction }) => {
  /** @type {import("./bars.js").Bar[]} */
  const bars = JSON.parse(text).bars.map((/** @type {unknown[]} */ bar) => bar.map(Number));
  drawBars(bars, element("barcode"), element("diagram"));
  element("count").textContent = "Barcode: " + bars.length + (bars.length === 1 ? " bar" : " bars");
  element("command").textContent = "--point " + point + " --direction " + direction;
});

const askDimension = latest((text, { at }) => {
  const values = /** @type {number[]} */ (at).map((x, k) => {
    const value = module.integer ? Math.floor(x) : x;
    return brief(module.axes[k].reversed ? -value : value);
  });
  element("pointer").textContent =
    "dimension " + JSON.parse(text).dimension + " at (" + values.join(", ") + ")";
});

const askSummands = latest((text) => {
  /** @type {{index: number, text: string}[]} */ const found = JSON.parse(text).summands;
  const options = found.map((summand) => new Option(summand.text, String(summand.index)));
  element("summand").replaceChildren(new Option("the whole module", ""), ...options);
  input("summand").value = options[0]?.value ?? "";
  refresh();
});

function drawLine() {
  const { point, direction } = line();
  element("save").setAttribute("href", address("plot", { ...pictureQuery(), ...(flat ? {} : { point, direction }) }));
  if (flat) return;
  /** @type {(id: string, names: string[], at: number[]) => void} */
  const put = (id, names, at) => {
    const [u, v] = at.map((x, k) => (x - from[k]) / (to[k] - from[k]));
    element(id).setAttribute(names[0], String(frame.x + u * frame.width));
    element(id).setAttribute(names[1], String(frame.y + (1 - v) * frame.height));
  };
  /** @type {(corner: number[]) => number[]} */
  const times = (corner) => corner.map((x, k) => (x - point[k]) / direction[k]).filter(Number.isFinite);
  const first = Math.max(...times(from));
  [first, Math.max(first, Math.min(...times(to)))].forEach((t, end) => {
    const at = point.map((x, k) => x + t * direction[k]);
    ["line", "grip"].forEach((id) => put(id, end ? ["x2", "y2"] : ["x1", "y1"], at));
  });
  ["first", "second"].forEach((id, k) => put(id, ["cx", "cy"], handles[k]));
}

function moveLine() {
  const { point, direction } = line();
  drawLine();
  askBars("barcode", { point: inSpace(point, through), direction: inSpace(direction, through.map(() => 0)) });
}

function refresh() {
  askPicture("plot", pictureQuery());
  moveLine();
}

/** @type {(share: number) => number[]} */
const across = (share) => from.map((x, k) => x + share * (to[k] - x));

function zoomOut() {
  const axes = shown.map((k) => module.axes[k]);
  from = axes.map(({ low, high }) => low - (high - low || 1) / 20);
  to = axes.map(({ low, high }) => high + (high - low || 1) / 10);
  handles = handles.length ? handles : [across(0.25), across(0.75)];
  refresh();
}

/** @param {MouseEvent} event */
function under(event) {
  const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(overlay.getScreenCTM()?.inverse());
  const shares = [(at.x - frame.x) / frame.width, 1 - (at.y - frame.y) / frame.height];
  return from.map((x, k) => x + shares[k] * (to[k] - x));
}

function listenToPointer() {
  /** @type {{id: string, at: number[]} | null} */ let held = null;
  overlay.addEventListener("pointerdown", (event) => {
    held = { id: /** @type {Element} */ (event.target).id, at: under(event) };
    overlay.setPointerCapture(event.pointerId);
  });
  overlay.addEventListener("lostpointercapture", () => (held = null));
  overlay.addEventListener("pointermove", (event) => {
    const at = under(event);
    if (!held) return void askDimension("dimension", { at: inSpace(at, through) });
    const { id, at: before } = held;
    /** @type {(point: number[], sign: number) => number[]} */
    const moved = (point, sign) => point.map((x, k) => x + sign * (at[k] - before[k]));
    if (id === "overlay") {
      [from, to] = [moved(from, -1), moved(to, -1)];
      return void askPicture("plot", pictureQuery());
    }
    handles = handles.map((handle, k) => (id === ["second", "first"][k] ? handle : moved(handle, 1)));
    held.at = at;
    moveLine();
  });
  overlay.addEventListener("dblclick", (event) => askSummands("summands", { at: inSpace(under(event), through) }));
  overlay.addEventListener("wheel", (event) => {
    event.preventDefault();
    const at = under(event);
    const factor = event.deltaY > 0 ? 1.25 : 0.8;
    [from, to] = [from, to].map((corner) => corner.map((x, k) => at[k] + factor * (x - at[k])));
    askPicture("plot", pictureQuery());
  });
}

/** With more than two parameters: a choice of the two axes shown, and a value for each other one. */
function offerSlices() {
  /** @type {(text: string, control: HTMLElement) => HTMLElement} */
  const labelled = (text, control) => {
    const label = document.createElement("label");
    label.append(text + " ", control);
    return label;
  };
  const choices = ["across", "up"].map((name, place) => {
    const select = document.createElement("select");
    select.append(...module.axes.map((axis, k) => new Option(axis.label, String(k), false, k === shown[place])));
    select.addEventListener("change", () => {
      const chosen = Number(select.value);
      shown[1 - place] = shown[1 - place] === chosen ? shown[place] : shown[1 - place];
      shown[place] = chosen;
      handles = [];
      offerSlices();
      zoomOut();
    });
    return labelled(name, select);
  });
  const values = module.axes.flatMap(({ label, low, high }, k) => {
    const slider = document.createElement("input");
    Object.assign(slider, { type: "range", min: low, max: high, step: module.integer ? 1 : "any", value: through[k] });
    slider.addEventListener("input", () => {
      through[k] = [low, high].find((end) => end === Number(slider.value)) ?? rounded(Number(slider.value));
      refresh();
    });
    return shown.includes(k) ? [] : [labelled(label, slider)];
  });
  element("slice").replaceChildren(...choices, ...values);
}

document.title = element("name").textContent = module.name;
element("facts").textContent =
  module.generators + " generators and " + module.cogenerators + " cogenerators over " + module.field;
overlay.classList.toggle("flat", flat);
input("betti").disabled = input("log").disabled = flat;
["betti", "log", "summand"].forEach((id) => element(id).addEventListener("change", refresh));
element("reset").addEventListener("click", zoomOut);
if (module.axes.length > 2) offerSlices();
listenToPointer();
zoomOut();
