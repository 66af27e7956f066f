// Means of figures, as in results/combining.py, which explains them. A test holds the two together.
import {acrossProcesses, isExact, mapValues, newEstimate, reaching, restingOn} from "./estimates.js";

function total(numbers) {
  return numbers.reduce((sum, number) => sum + number, 0);
}

function ascending(numbers) {
  return [...numbers].sort((a, b) => a - b);
}

export function pairedPasses(top, bottom) {
  const spare = ascending([...bottom.keys()].filter(key => !top.has(key)));
  const partner = key => bottom.get(bottom.has(key) ? key : spare.shift());
  return new Map(ascending(top.keys()).map(key => [key, [top.get(key), partner(key)]])
    .filter(([, [, theirs]]) => theirs));
}

function uncertaintyOfGroup(group, weight, passes, widest) {
  const own = acrossProcesses(mapValues(group[0].byProcess,
    (_, key) => weight * total(group.map(part => Math.log(part.byProcess.get(key))))));
  const share = Math.sqrt(Math.min(1, 2 * (1 - own.byProcess.size / passes)));
  return own.hasInterval ? [share * (own.value - own.low), share * (own.high - own.value)]
    : Array(2).fill(widest * weight * group.length);
}

function overPasses(parts) {
  const mean = pick => Math.exp(total(parts.map(part => Math.log(pick(part)))) / parts.length);
  const centre = mean(part => part.value), timed = parts.filter(part => !isExact(part));
  if (!timed.length || !timed.every(part => part.byProcess.size)) {
    return newEstimate(centre, parts.every(part => part.hasInterval)
      ? {low: mean(part => part.low), high: mean(part => part.high)} : {hasInterval: false});
  }
  const passes = new Set(timed.flatMap(part => [...part.byProcess.keys()]));
  const whole = acrossProcesses(new Map([...passes].map(key => {
    const moves = timed.filter(part => part.byProcess.has(key))
      .map(part => Math.log(part.byProcess.get(key) / part.value));
    return [key, centre * Math.exp(total(moves) / moves.length * timed.length / parts.length)];
  })));
  if (!timed.some(part => part.hasInterval)) return newEstimate(whole.value, {hasInterval: false});
  const groups = new Map();
  for (const part of timed.filter(each => each.byProcess.size < passes.size)) {
    const key = ascending(part.byProcess.keys()).join();
    groups.set(key, [...groups.get(key) || [], part]);
  }
  if (!groups.size) return whole;
  const widest = Math.max(...timed.map(
    ({byProcess}) => Math.log(Math.max(...byProcess.values()) / Math.min(...byProcess.values()))));
  const uncertainties = [...groups.values()].map(
    group => uncertaintyOfGroup(group, 1 / parts.length, passes.size, widest));
  const reach = (end, side) =>
    Math.exp(Math.hypot(Math.log(end / whole.value), ...uncertainties.map(d => d[side])));
  return {...whole, low: whole.value / reach(whole.low, 0), high: whole.value * reach(whole.high, 1)};
}

export function geometricMean(parts) {
  const whole = restingOn(overPasses(parts), parts);
  return parts.some(part => part.heldOut)
    ? reaching(whole, overPasses(parts.map(part => part.heldOut || part))) : whole;
}

export const FEWEST_TO_EMPHASISE = 5;

export function meanOfRatios(ratios) {
  const mean = geometricMean(ratios), values = ratios.map(ratio => ratio.value);
  const beside = [Math.min(...values), Math.max(...values)];
  const value = Math.min(Math.max(mean.value, beside[0]), beside[1]), isPoint = mean.low === mean.high;
  const agreeing = values.filter(each => (each - 1) * (value - 1) > 0).length;
  return {...mean, value, low: isPoint ? value : Math.min(mean.low, value),
    high: isPoint ? value : Math.max(mean.high, value), beside,
    overOutdated: ratios.some(ratio => ratio.overOutdated),
    isSlight: 3 * agreeing < 2 * ratios.length || ratios.length < FEWEST_TO_EMPHASISE};
}
