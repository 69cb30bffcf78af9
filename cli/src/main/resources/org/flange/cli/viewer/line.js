// The geometry of the line that the user drags, and the bars that are drawn along it.
import { shape } from "./bars.js";

/** @typedef {{point: number[], direction: number[]}} Line */

const MOST_ALONG = 60;

/**
 * The line through two handles. One that would fall is levelled, or stood upright.
 * @param {number[][]} handles
 * @param {number[]} sides The sides of the window.
 * @returns {Line}
 */
export function lineThrough([a, b], sides) {
  const shares = a.map((x, k) => (b[k] - x) / sides[k]);
  const sign = shares[0] + shares[1] < 0 ? -1 : 1;
  const steps = a.map((x, k) => Math.max(0, sign * (b[k] - x)));
  const longest = Math.max(...steps);
  const direction = steps.map((step) => (longest ? Number((step / longest).toPrecision(6)) : 1));
  return { point: a.map((x) => Number(x.toPrecision(10))), direction };
}

/** @type {(line: Line, t: number) => number[]} */
export const pointAt = ({ point, direction }, t) => point.map((x, k) => x + t * direction[k]);

/**
 * The point of a line that is nearest to a given one on the screen.
 * @param {Line} line
 * @param {number[]} at
 * @param {number[]} sides The sides of the window.
 */
export function projected(line, at, sides) {
  const [u, v] = line.direction.map((x, k) => x / sides[k]);
  const [x, y] = at.map((own, k) => (own - line.point[k]) / sides[k]);
  return pointAt(line, (x * u + y * v) / (u * u + v * v));
}

/**
 * The times at which a line enters and leaves a window.
 * @param {Line} line
 * @param {number[]} from
 * @param {number[]} to
 * @returns {number[]}
 */
export function visibleTimes({ point, direction }, from, to) {
  /** @type {(corner: number[]) => number[]} */
  const times = (corner) => corner.map((x, k) => (x - point[k]) / direction[k]).filter(Number.isFinite);
  const first = Math.max(...times(from));
  return [first, Math.max(first, Math.min(...times(to)))];
}

/**
 * The longest bars as segments beside the line. Bars that do not overlap share a lane.
 * @param {import("./bars.js").Bar[]} bars
 * @param {number[]} times When the line is in the window.
 * @param {(t: number) => number[]} pixelAt
 * @returns {SVGElement[]}
 */
export function barsAlong(bars, [first, last], pixelAt) {
  const [start, end] = [pixelAt(first), pixelAt(last)];
  const length = Math.hypot(end[0] - start[0], end[1] - start[1]);
  const normal = [(end[1] - start[1]) / length, (start[0] - end[0]) / length];
  /** @type {number[][][]} */ const lanes = [];
  return bars
    .map(([birth, death]) => [Math.max(birth, first), Math.min(death, last)])
    .filter(([birth, death]) => birth < death)
    .sort((a, b) => b[1] - b[0] - (a[1] - a[0]))
    .slice(0, MOST_ALONG)
    .map((bar) => {
      let lane = lanes.findIndex((others) => others.every((other) => other[1] < bar[0] || bar[1] < other[0]));
      if (lane < 0) lane = lanes.push([]) - 1;
      lanes[lane].push(bar);
      const [[x1, y1], [x2, y2]] = bar.map((t) => pixelAt(t).map((x, k) => x + (6 + 3.5 * lane) * normal[k]));
      return shape("line", { x1, y1, x2, y2 });
    });
}
