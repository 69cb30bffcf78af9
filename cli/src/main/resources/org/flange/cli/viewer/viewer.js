// The state of the page and its controls. All the mathematics is asked of the server.
import { drawBars } from "./bars.js";
import { barsAlong, lineThrough, pointAt, projected, visibleTimes } from "./line.js";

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
/** @type {import("./line.js").Line | null} A typed line holds exactly until it is dragged. */ let typed = null;
/** @type {{bars: import("./bars.js").Bar[], line: import("./line.js").Line} | null} */ let answered = null;

/** @type {(x: number) => string} */
const brief = (x) => String(Number(x.toPrecision(4)));
const sides = () => to.map((x, k) => x - from[k]);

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
  const options = [input("betti").checked ? "betti" : "", input("colours").value].filter(Boolean).map((id) => [id, 1]);
  return { from, to, x: shown[0], y: shown[1] ?? 0, through, ...Object.fromEntries(options) };
}

function line() {
  return flat ? { point: [0], direction: [1] } : (typed ?? lineThrough(handles, sides()));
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
  const [own, way] = [point, direction].map((all) => shown.map((k) => /** @type {number[]} */ (all)[k]));
  answered = { bars, line: { point: own, direction: way } };
  drawLine();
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
  /** @type {(at: number[]) => number[]} */
  const pixel = (at) => {
    const [u, v] = at.map((x, k) => (x - from[k]) / (to[k] - from[k]));
    return [frame.x + u * frame.width, frame.y + (1 - v) * frame.height];
  };
  /** @type {(id: string, names: string[], at: number[]) => void} */
  const put = (id, names, at) => pixel(at).forEach((x, k) => element(id).setAttribute(names[k], String(x)));
  visibleTimes(line(), from, to).forEach((t, end) =>
    ["line", "grip"].forEach((id) => put(id, end ? ["x2", "y2"] : ["x1", "y1"], pointAt(line(), t))),
  );
  ["first", "second"].forEach((id, k) => put(id, ["cx", "cy"], onLine()[k]));
  if (answered) {
    const { bars, line: own } = answered;
    element("along").replaceChildren(...barsAlong(bars, visibleTimes(own, from, to), (t) => pixel(pointAt(own, t))));
  }
}

/** A handle that is dragged past the vertical or the horizontal stays on the line. */
function onLine() {
  return handles.map((handle) => projected(line(), handle, sides()));
}

/** @param {Event} event */
function takeTypedLine(event) {
  event.preventDefault();
  const [point, direction] = ["point", "direction"].map((id) =>
    input(id).value.split(/[\s,()]+/).filter(Boolean).map(Number),
  );
  if (![point, direction].every((pair) => pair.length === 2 && pair.every(Number.isFinite))) {
    element("error").textContent = "The point and the direction each need two numbers, as in 0.5, 1.";
  } else if (Math.min(...direction) < 0 || Math.max(...direction) === 0) {
    element("error").textContent = "The direction must rise: neither number may be negative, and one must be positive.";
  } else {
    const own = (typed = { point, direction });
    const [first, last] = visibleTimes(own, from, to);
    const length = last - first || 1;
    handles = [0.25, 0.75].map((share) => pointAt(own, first + share * length));
    moveLine();
  }
}

function moveLine() {
  const { point, direction } = line();
  input("point").value = point.join(", ");
  input("direction").value = direction.join(", ");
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
  overlay.addEventListener("lostpointercapture", () => {
    held = null;
    if (!flat) handles = onLine();
  });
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
    typed = null;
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
      [handles, typed, answered] = [[], null, null];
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
input("betti").disabled = input("colours").disabled = element("typed").hidden = flat;
["betti", "colours", "summand"].forEach((id) => element(id).addEventListener("change", refresh));
element("typed").addEventListener("submit", takeTypedLine);
element("reset").addEventListener("click", zoomOut);
if (module.axes.length > 2) offerSlices();
listenToPointer();
zoomOut();
