// The run's cells and the ratios between them, from the data that explorer.py packs into the page.
import {pairedPasses} from "./combining.js";
import {acrossProcesses, mapValues, median, medianOf, newEstimate, reaching, restingOn} from "./estimates.js";

export async function unpack(base64) {
  const bytes = Uint8Array.from(atob(base64), character => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
}

export class Run {
  constructor(data) {
    Object.assign(this, data);
    for (const list of [this.workloads, this.competitors, this.operations])
      list.forEach((item, number) => { item.number = number; });
    this.families = [...new Set(this.workloads.map(workload => workload.family))];
    this.knownCells = new Map();
    this.knownRatios = new Map();
  }

  keyOf(workload, competitor, operation) {
    const pair = operation.number * this.workloads.length + workload.number;
    return pair * this.competitors.length + competitor.number;
  }

  // Null where the run did not try it. Only a cell that is ok has an estimate.
  cell(workload, competitor, operation) {
    const key = this.keyOf(workload, competitor, operation), packed = this.cells[key];
    if (packed && !this.knownCells.has(key))
      this.knownCells.set(key, typeof packed === "string" ? {status: packed} : this.measuredCell(packed));
    return packed && this.knownCells.get(key);
  }

  measuredCell([value, low, high, hasInterval, hasWarning, layout, values]) {
    const samples = new Map();
    this.layouts[layout].forEach(([process, round], number) => {
      samples.set(process, (samples.get(process) || new Map()).set(round, values[number]));
    });
    const estimate = newEstimate(value, {low, high, hasInterval, hasWarning});
    const cost = samples.size && !this.withinOneProcess
      ? acrossProcesses(mapValues(samples, rounds => median(rounds.values()))) : estimate;
    cost.without = mapValues(cost.byProcess, (_, key) =>
      median([...cost.byProcess].filter(([other]) => other !== key).map(([, each]) => each)));
    return {status: "ok", samples, estimate, cost};
  }

  estimate(workload, competitor, operation) {
    return (this.cell(workload, competitor, operation) || {}).estimate;
  }

  bestOf(competitors, workload, operation) {
    const figure = competitor => this.cell(workload, competitor, operation).cost.value;
    return competitors.filter(competitor => this.estimate(workload, competitor, operation))
      .reduce((best, competitor) => best && figure(best) <= figure(competitor) ? best : competitor, null);
  }

  ratio(workload, top, bottom, operation) {
    const key = this.keyOf(workload, top, operation) * this.competitors.length + bottom.number;
    if (!this.knownRatios.has(key))
      this.knownRatios.set(key, this.pairedRatio(workload, top, bottom, operation));
    return this.knownRatios.get(key);
  }

  // For times, taken within each round that both took part in.
  pairedRatio(workload, top, bottom, operation) {
    const [a, b] = [top, bottom].map(competitor => this.cell(workload, competitor, operation));
    if (![a, b].every(cell => cell && cell.estimate && cell.estimate.value)) return null;
    const overOutdated = bottom.isOutdated && !top.isOutdated;
    if (operation.isSize) return {...newEstimate(a.estimate.value / b.estimate.value), overOutdated};
    const paired = mapValues(pairedPasses(a.samples, b.samples), ([ours, theirs]) => {
      const ratios = [...ours].filter(([round]) => theirs.has(round)).map(([round, x]) => x / theirs.get(round));
      return ratios.length ? ratios : [median(ours.values()) / median(theirs.values())];
    });
    const ratio = this.withinOneProcess ? medianOf(paired.get(0)) : acrossProcesses(mapValues(paired, median));
    return {...restingOn(ratio, [a.estimate, b.estimate]), overOutdated};
  }

  ratioToBest(workload, top, competitors, operation) {
    const key = `${this.keyOf(workload, top, operation)} ${competitors.map(each => each.number)}`;
    if (!this.knownRatios.has(key))
      this.knownRatios.set(key, this.widenedRatio(workload, top, competitors, operation));
    return this.knownRatios.get(key);
  }

  widenedRatio(workload, top, competitors, operation) {
    const best = this.bestOf(competitors, workload, operation);
    const ratio = best && this.ratio(workload, top, best, operation);
    const costOf = competitor => (this.cell(workload, competitor, operation) || {}).cost;
    const close = competitors.filter(each => ratio && costOf(each) && costOf(each).low <= costOf(best).high &&
      costOf(each).byProcess.size > 1);
    if (close.length < 2) return ratio;
    const heldOut = acrossProcesses(mapValues(ratio.byProcess, (value, key) => {
      const costs = close.map(each => costOf(each).without.get(key) || costOf(each).value);
      const pick = close[costs.indexOf(Math.min(...costs))];
      return this.ratio(workload, top, pick, operation).byProcess.get(key) || value;
    }));
    return {...reaching(ratio, heldOut), heldOut};
  }
}
