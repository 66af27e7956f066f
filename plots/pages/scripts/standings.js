// How the chosen competitors stand on the chosen workloads, as in tables/standings.py.
import {geometricMean, meanOfRatios} from "./combining.js";

// A point for each workload on which the run tried both sides. It has a ratio if both have a figure.
// `all` are the rivals with those that are switched off, whose workloads then count as left out.
export function pointsOf(run, subject, rivals, workloads, operation, all = rivals) {
  return workloads.flatMap(workload => {
    const tried = competitor => run.cell(workload, competitor, operation);
    const rival = run.bestOf(rivals, workload, operation) || rivals.find(tried) || all.find(tried);
    return rival && tried(subject)
      ? [{workload, subject, rival, operation, ratio: run.ratioToBest(workload, subject, rivals, operation)}] : [];
  });
}

export function ratiosIn(points) {
  return points.map(point => point.ratio).filter(Boolean);
}

export function summaryOf(points) {
  const ratios = ratiosIn(points), values = ratios.map(ratio => ratio.value);
  return ratios.length ? {
    points, mean: meanOfRatios(ratios), least: Math.min(...values), most: Math.max(...values),
    wins: values.filter(value => value < 1).length, count: ratios.length} : null;
}

// One that lacks a workload gets no place, since it may lack just those that it would lose.
export function rankingOf(choice, operation) {
  const {run, competitors, workloads} = choice;
  const standings = competitors.map(competitor => {
    const points = pointsOf(run, competitor, competitors, workloads, operation), ratios = ratiosIn(points);
    return ratios.length ? {points, mean: geometricMean(ratios), count: ratios.length} : null;
  });
  const most = Math.max(...standings.filter(Boolean).map(standing => standing.count));
  const placed = standings.filter(standing => standing && standing.count === most);
  for (const standing of placed)
    standing.place = 1 + placed.filter(other => other.mean.value < standing.mean.value).length;
  return standings;
}

// For each operation that the subject and its rival share, the summary over all the chosen workloads.
export function duelsOf(choice) {
  const {run, subject, rival, workloads} = choice;
  return choice.operations
    .map(operation => ({
      operation, ...summaryOf(pointsOf(run, subject, rival.members, workloads, operation, rival.all))}))
    .filter(duel => duel.count);
}
