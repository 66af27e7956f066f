// The measured figures themselves: the points behind a cell, and all those of one operation.
import {WARNING_MARK, caveatsOf, element, figureText, grid, shadeOf} from "./elements.js";
import {isSureWin, median, printed} from "./estimates.js";
import {takeable} from "./taking.js";

const TIME_UNITS = [["ms", 1e6], ["µs", 1e3], ["ns", 1]];

// The unit that suits the quickest of these columns of estimates.
function unitFor(operation, columns) {
  const typical = Math.min(...columns.map(column => median(column.filter(Boolean).map(each => each.value))));
  const [name, size] = !operation.isSize && TIME_UNITS.find(unit => typical >= unit[1]) || ["ns", 1];
  return {label: operation.unit.replace(/^ns/, name), size};
}

function figureCell(cell, unit, isBest) {
  if (!cell || !cell.estimate) return element("td", {}, cell && cell.status);
  const [value, low, high] = ["value", "low", "high"].map(key => cell.estimate[key] / unit.size);
  return element("td", {}, figureText({...cell.estimate, value, low, high}, isBest));
}

function methodOf(run, operation, unit) {
  return `${operation.label}, in ${unit.label}. ${operation.isSize ? "Sizes are exact." : run.texts.method}`;
}

function pointRow(run, unit, namesRival, {workload, subject, rival, operation, ratio}) {
  return [workload.label,
    element("td", {style: Boolean(ratio) && shadeOf(ratio)}, ratio && figureText(ratio, isSureWin(ratio))),
    ...[subject, rival].map(competitor => figureCell(run.cell(workload, competitor, operation), unit)),
    ...namesRival ? [element("td", {}, rival.label)] : []];
}

export function openPoints(run, title, rivalLabel, points, mean) {
  const [{subject, operation}] = points, namesRival = points.some(point => point.rival.label !== rivalLabel);
  const header = ["Workload", "Ratio", subject.label, rivalLabel, ...namesRival ? ["Which"] : []];
  const unit = unitFor(operation, ["subject", "rival"].map(side =>
    points.map(point => run.estimate(point.workload, point[side], operation))));
  const pairing = operation.isSize ? "" : " Times are paired by round, so a ratio is not quite their quotient.";
  const compared = new Set([subject, ...points.map(point => point.rival)]);
  const [value, low, high] = printed(mean), count = points.filter(point => point.ratio).length;
  const interval = low !== high ? `, with a 95% interval of ${low} to ${high}` : "";
  const dialog = element("dialog", {"aria-label": title, close: () => dialog.remove()},
    element("form", {method: "dialog"}, element("h3", {}, title), element("button", {}, "Close")),
    element("p", {}, `The geometric mean of ${count > 1 ? `these ${count} ratios` : "this ratio"} is ` +
      `${value}${mean.hasWarning ? WARNING_MARK : ""}${interval}.`),
    takeable(run, methodOf(run, operation, unit) + pairing + caveatsOf([...compared, operation]),
      grid(title, header, points.map(point => pointRow(run, unit, namesRival, point))), {unit: unit.label}));
  document.body.append(dialog);
  dialog.showModal();
}

export function measurementTable(choice) {
  const {run, shown} = choice;
  const workloads = choice.workloads.filter(w => choice.competitors.some(each => run.cell(w, each, shown)));
  const competitors = choice.competitors.filter(each => workloads.some(w => run.estimate(w, each, shown)));
  const unit = unitFor(shown, competitors.map(each => workloads.map(w => run.estimate(w, each, shown))));
  const rows = workloads.map(workload => {
    const best = run.bestOf(competitors, workload, shown), least = best && run.estimate(workload, best, shown);
    return [workload.label, ...competitors.map(each => run.cell(workload, each, shown)).map(cell =>
      figureCell(cell, unit, cell && cell.estimate && cell.estimate.value === least.value))];
  });
  const caption = `${methodOf(run, shown, unit)} The best is in bold.${caveatsOf([...competitors, shown])}`;
  return competitors.length && takeable(run, caption,
    grid("Measurements", ["Workload", ...competitors.map(each => each.label)], rows), {unit: unit.label});
}
