// A table as the reader has chosen it, as CSV or LaTeX. pages/citing.py writes those of the fixed tables.
import {captioned, element, wholeCaption} from "./elements.js";

function cellsOf(table) {
  return [...table.querySelector("table").rows].map(row => [...row.cells]);
}

// A leading apostrophe keeps a spreadsheet from reading a formula.
function csvField(value = "") {
  const text = String(value).replace(/^(?=\s*[=+@-])/, "'");
  return /[",\n]/.test(text) ? `"${text.replace(/"/g, "\"\"")}"` : text;
}

function fieldsOf(cell) {
  const figure = cell.querySelector("[data-fields]");
  return figure ? JSON.parse(figure.dataset.fields) : {"": cell.textContent};
}

function asCsv(run, caption, table, facts) {
  const [header, ...cells] = cellsOf(table), rows = cells.map(row => row.map(fieldsOf));
  const keys = header.map((_, column) => [...new Set(rows.flatMap(row => Object.keys(row[column])))]);
  const names = header.flatMap((cell, column) => keys[column].map(key => `${cell.textContent} ${key}`.trim()));
  const lines = rows.map((row, number) => [
    ...row.flatMap((fields, column) => keys[column].map(key => fields[key])),
    ...Object.values(facts), ...number ? ["", ""] : [caption, run.texts.cite]]);
  return [[...names, ...Object.keys(facts), "caption", "cite"], ...lines]
    .map(line => `${line.map(csvField).join(",")}\n`).join("");
}

function latexText(run, text) {
  const code = character => character.codePointAt(0).toString(16).toUpperCase().padStart(4, "0");
  return [...text].map(character => run.latexSymbols[character] ||
    (/[ -~]/.test(character) ? character : `(U+${code(character)})`)).join("");
}

function latexCell(run, cell) {
  const figure = cell.querySelector("[data-fields]"), small = cell.querySelector("small");
  const text = latexText(run, (figure || cell).textContent);
  return (figure && figure.tagName === "B" ? `\\textbf{${text}}` : text) +
    (small ? ` {\\scriptsize ${latexText(run, small.textContent)}}` : "");
}

// It shrinks where it would not fit, so a reader does well to choose few columns.
function asLatex(run, caption, table) {
  const [header, ...rows] = cellsOf(table).map(row => `${row.map(cell => latexCell(run, cell)).join(" & ")} \\\\`);
  return [`% Cite: ${run.texts.cite}`, "% It needs booktabs and graphicx.", "\\begin{table*}\\centering",
    `\\caption{${latexText(run, caption)}}`,
    `\\sbox0{\\begin{tabular}{l${"r".repeat(cellsOf(table)[0].length - 1)}}`, "\\toprule", header, "\\midrule",
    ...rows, "\\bottomrule", "\\end{tabular}}",
    "\\ifdim\\wd0>\\linewidth \\sbox0{\\resizebox{\\linewidth}{!}{\\usebox0}}\\fi",
    "\\ifdim\\ht0>0.4\\textheight \\sbox0{\\resizebox{!}{0.4\\textheight}{\\usebox0}}\\fi",
    "\\usebox0", "\\end{table*}", ""].join("\n");
}

// `facts` are more columns of the CSV file, and `hint` is the part of the caption that is only for the screen.
export function takeable(run, text, table, facts, hint = "") {
  const caption = wholeCaption(run, text, table);
  const name = table.getAttribute("aria-label").toLowerCase().replace(/[^a-z0-9]+/g, "-");
  const link = (label, extension, write) => element("a", {href: "#", download: `${name}.${extension}`,
    click: event => {
      event.target.href = `data:text/plain;charset=utf-8,${encodeURIComponent(write(run, caption, table, facts))}`;
    }}, label);
  return captioned(caption + hint, table,
    element("p", {class: "take"}, "Take it as ", link("CSV", "csv", asCsv), " ", link("LaTeX", "tex", asLatex)));
}
