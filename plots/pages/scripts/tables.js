// The summary and the ranking, whose cells open their points.
import {FEWEST_TO_EMPHASISE} from "./combining.js";
import {caveatsOf, element, figureText, grid, shadeOf} from "./elements.js";
import {RANGE_DIGITS, isSureWin, significant} from "./estimates.js";
import {openPoints} from "./figures.js";
import {rankingOf, summaryOf} from "./standings.js";
import {takeable} from "./taking.js";

const INCOMPLETE = "†";
const HOW_TO_OPEN = " Click a cell for its points, or use the arrow keys and Enter.";

function meanCell(mean, text, click) {
  return element("td", {style: shadeOf(mean)},
    element("button", {type: "button", "aria-haspopup": "dialog", click}, text));
}

// So that a picture of the table shows that it is of a selection.
function scopeOf(choice) {
  const {run, workloads, competitors} = choice;
  const off = [[run.workloads, workloads, "workloads"], [run.competitors, competitors, "competitors"]]
    .filter(([all, chosen]) => chosen.length < all.length)
    .map(([all, chosen, what]) => `${all.length - chosen.length} of ${all.length} ${what}`);
  return off.length ? ` The reader has switched off ${off.join(" and ")}.` : "";
}

export function comparisonOf({subject, rival}) {
  return `Size or time of ${subject.label} over that of ${rival.label}: below 1, ${subject.label} wins.`;
}

export function caveatsOfDuels(choice, duels) {
  return scopeOf(choice) + caveatsOf([choice.subject, ...choice.rival.members, ...duels.map(d => d.operation)]);
}

function summaryCell({run, rival}, title, summary) {
  if (!summary) return element("td", {});
  const {points, mean, least, most, wins, count} = summary;
  const range = [least, most].map(end => significant(end, RANGE_DIGITS));
  const remark = `${range.join("–")}, ${wins}/${count}${points.length > count ? INCOMPLETE : ""}`;
  const fields = {least: range[0], most: range[1], wins, points: count, missing: points.length - count};
  return meanCell(mean, figureText(mean, isSureWin(mean), remark, fields),
    () => openPoints(run, title, rival.label, points, mean));
}

export function summaryTable(choice, duels) {
  const {run} = choice, familyOf = point => point.operation.family || point.workload.family;
  const present = new Set(duels.flatMap(duel => duel.points.filter(point => point.ratio).map(familyOf)));
  const families = [...new Set([...run.operations.map(op => op.family), ...run.families])]
    .filter(family => present.has(family));
  const table = grid("Summary", ["Operation", "All", ...families], duels.map(duel => [
    duel.operation.label, summaryCell(choice, duel.operation.label, duel),
    ...families.map(family => summaryCell(choice, `${duel.operation.label}: ${family}`,
      summaryOf(duel.points.filter(point => familyOf(point) === family))))]));
  const gaps = duels.some(duel => duel.points.length > duel.count)
    ? ` ${INCOMPLETE}Leaves out workloads on which one of the two has no figure.` : "";
  const caption = `${comparisonOf(choice)} A cell has the geometric mean, the range, and how many workloads it ` +
    `wins. ${run.texts.emphasis}${gaps}${run.texts.paired}${caveatsOfDuels(choice, duels)}`;
  return takeable(run, caption, table, {unit: "ratio", subject: choice.subject.label, rival: choice.rival.label},
    run.texts.shading + HOW_TO_OPEN);
}

function rankingCell(run, operation, standing) {
  if (!standing) return element("td", {});
  const {points, mean, place} = standing, title = `${operation.label}: ${points[0].subject.label}`;
  const text = figureText(mean, place === 1 && standing.count >= FEWEST_TO_EMPHASISE,
    place ? `#${place}` : INCOMPLETE, {place, points: standing.count});
  return meanCell(mean, text, () => openPoints(run, title, "the best", points, mean));
}

export function rankingTable(choice) {
  const {run, competitors} = choice;
  const rows = choice.operations.map(operation => ({operation, standings: rankingOf(choice, operation)}))
    .filter(row => row.standings.some(Boolean));
  const hasFigures = (_, column) => rows.some(row => row.standings[column]);
  const table = grid("Ranking", ["Operation", ...competitors.filter(hasFigures).map(each => each.label)],
    rows.map(({operation, standings}) => [operation.label,
      ...standings.filter(hasFigures).map(standing => rankingCell(run, operation, standing))]));
  const gaps = rows.some(row => row.standings.some(each => each && !each.place)) ? run.texts.unplaced : "";
  const caption = run.texts.ranking + gaps + scopeOf(choice) +
    caveatsOf([...competitors, ...rows.map(row => row.operation)]);
  return rows.length && takeable(run, caption, table, {unit: "ratio to the best"}, HOW_TO_OPEN);
}
