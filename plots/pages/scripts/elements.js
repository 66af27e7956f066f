// The page's building blocks. Text enters only as text nodes and attribute values, and so stays text.
import {printed} from "./estimates.js";

const SVG_TAGS = ["svg", "circle", "line", "text", "title"];
const ARROWS = {ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0]};

export const WARNING_MARK = "‡";

// An attribute that is a function listens for the event of its name.
export function element(tag, attributes, ...children) {
  const made = SVG_TAGS.includes(tag) ? document.createElementNS("http://www.w3.org/2000/svg", tag)
    : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") made.addEventListener(name, value);
    else if (value !== false) made.setAttribute(name, value);
  }
  made.append(...children.flat().filter(Boolean));
  return made;
}

// The figure with `remark` in small print below it; by default, its interval. Its CSV has `fields` for that.
export function figureText(estimate, isBold, remark, fields = {}) {
  const [value, low, high] = printed(estimate), small = remark || low !== high && `[${low}, ${high}]`;
  const inCsv = {"": value, ...low !== high && {low, high}, ...fields, ...estimate.hasWarning && {warning: "yes"}};
  return [element(isBold ? "b" : "span", {"data-fields": JSON.stringify(inCsv)},
    value + (estimate.hasWarning ? WARNING_MARK : "")), small && element("small", {}, small)];
}

// As heat_colour() in tables/formats.py.
export function shadeOf(ratio) {
  const strength = Math.min(1, Math.abs(Math.log2(ratio.value)) / 4);
  const tint = ratio.value > 1 ? [240, 140, 50] : [90, 160, 220];
  return !ratio.isSlight && `background:rgb(${tint.map(part => Math.round(255 + (part - 255) * strength))})`;
}

function moveByArrow(event) {
  const step = ARROWS[event.key], cell = event.target.closest("td");
  if (!step || !cell || event.altKey) return;
  event.preventDefault();
  const rows = cell.closest("table").rows;
  let row = cell.parentElement.rowIndex + step[0], column = cell.cellIndex + step[1];
  for (; rows[row] && rows[row].cells[column]; row += step[0], column += step[1]) {
    const button = rows[row].cells[column].querySelector("button");
    if (!button) continue;
    event.target.tabIndex = -1;
    button.tabIndex = 0;
    button.focus();
    return;
  }
}

// Each row is its label and then its cells. The whole is one stop for the Tab key.
export function grid(name, header, rows) {
  const table = element("table", {keydown: moveByArrow},
    element("thead", {}, element("tr", {}, header.map(text => element("th", {scope: "col"}, text)))),
    element("tbody", {}, rows.map(([label, ...cells]) =>
      element("tr", {}, element("th", {scope: "row"}, label), cells))));
  const buttons = table.querySelectorAll("button");
  buttons.forEach((button, number) => { button.tabIndex = number ? -1 : 0; });
  const tabindex = !buttons.length && 0; // so that the keyboard can scroll it
  return element("div", {class: "grid", role: "region", "aria-label": name, tabindex}, table);
}

export function caveatsOf(items) {
  return items.map(item => item.caveat).join("");
}

// It keeps the run's cautions, as that of each table in tables/ does.
export function wholeCaption(run, caption, body) {
  const warnings = body.textContent.includes(WARNING_MARK) ? run.texts.warnings : "";
  return run.texts.first + caption + warnings + run.texts.caveats;
}

export function captioned(caption, ...body) {
  return element("figure", {}, element("figcaption", {}, caption), ...body);
}
