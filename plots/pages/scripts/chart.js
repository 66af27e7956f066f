// A strip for each operation, with a dot for each workload's ratio. Places are in percent, to fit any width.
import {WARNING_MARK, captioned, element, wholeCaption} from "./elements.js";
import {printed} from "./estimates.js";
import {caveatsOfDuels, comparisonOf} from "./tables.js";

const BASES = [2, 4, 10, 100, 1e3, 1e6];
const MOST_STEPS = 6;
const MARGIN_PERCENT = 3;
const COMPACT = new Intl.NumberFormat("en", {notation: "compact"});
const LEVELS = 5; // dots take turns at these heights, so that fewer hide each other

// Logarithmic, through 1, and just wide enough for every point.
function axisFor(duels) {
  const low = Math.log(Math.min(1 / 2, ...duels.map(duel => duel.least)));
  const high = Math.log(Math.max(2, ...duels.map(duel => duel.most)));
  const base = BASES.find(each => (high - low) / Math.log(each) <= MOST_STEPS);
  const first = Math.ceil(low / Math.log(base)), last = Math.floor(high / Math.log(base));
  return {
    ticks: Array.from({length: last - first + 1}, (_, step) => first + step).map(power => ({
      ratio: base ** power, label: (power < 0 ? "1/" : "") + COMPACT.format(base ** Math.abs(power))})),
    place: ratio => `${MARGIN_PERCENT + (100 - 2 * MARGIN_PERCENT) * (Math.log(ratio) - low) / (high - low)}%`};
}

function upright(x, kind, ...children) {
  return element("line", {x1: x, x2: x, y1: "0%", y2: "100%", class: kind}, children);
}

function tip(label, ratio) {
  return element("title", {}, `${label}: ${printed(ratio)[0]}${ratio.hasWarning ? WARNING_MARK : ""}`);
}

function strip(axis, {points, mean}) {
  return element("svg", {},
    axis.ticks.map(({ratio}) => upright(axis.place(ratio), ratio === 1 ? "even" : "tick")),
    points.filter(point => point.ratio).map(({workload, ratio}, number) => element("circle", {
      cx: axis.place(ratio.value), cy: `${25 + 50 * (number % LEVELS) / (LEVELS - 1)}%`, r: 3,
      class: ratio.value < 1 ? "win" : "loss"}, tip(workload.label, ratio))),
    upright(axis.place(mean.value), "mean", tip("Geometric mean", mean)));
}

export function ratioChart(choice, duels) {
  const axis = axisFor(duels);
  const scale = () => [element("span", {}), element("svg", {},
    axis.ticks.map(({ratio, label}) => element("text", {x: axis.place(ratio), y: "70%"}, label)))];
  const label = "The ratios of the summary as dots. Each of its cells lists them as text.";
  const chart = element("div", {class: "chart", role: "img", "aria-label": label},
    scale(), duels.flatMap(duel => [element("span", {}, duel.operation.label), strip(axis, duel)]), scale());
  return captioned(wholeCaption(choice.run, `${comparisonOf(choice)} Each dot is a workload, on a logarithmic ` +
    `axis, and the bar is their geometric mean.${caveatsOfDuels(choice, duels)}`, chart), chart);
}
