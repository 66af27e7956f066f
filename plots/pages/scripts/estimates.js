// Figures with 95% intervals, as in results/estimates.py, which explains them. A test holds the two together.

const MOST_DIGITS = 3;
const DIGITS_WITHOUT_INTERVAL = 2;

export function newEstimate(value, more) {
  return {value, low: value, high: value, hasInterval: true, byProcess: new Map(), hasFaults: false, ...more};
}

function isExact(estimate) {
  return estimate.hasInterval && estimate.low === estimate.high && estimate.byProcess.size === 0;
}

export function mapValues(map, change) {
  return new Map([...map].map(([key, value]) => [key, change(value, key)]));
}

export function median(samples) {
  const ordered = [...samples].sort((a, b) => a - b), half = ordered.length >> 1;
  return ordered.length % 2 ? ordered[half] : (ordered[half - 1] + ordered[half]) / 2;
}

// In logarithms, since 2 ** count overflows from 1,024 samples on.
function intervalRank(count) {
  let rank = -1, logTerm = -count * Math.LN2, tail = Math.exp(logTerm);
  while (tail <= 0.025) {
    rank += 1;
    logTerm += Math.log((count - rank) / (rank + 1));
    tail += Math.exp(logTerm);
  }
  return rank;
}

export function medianOf(samples) {
  const ordered = [...samples].sort((a, b) => a - b), rank = intervalRank(ordered.length);
  return newEstimate(median(ordered),
    rank < 0 ? {hasInterval: false} : {low: ordered[rank], high: ordered[ordered.length - 1 - rank]});
}

export function acrossProcesses(byProcess) {
  return {...medianOf(byProcess.values()), byProcess};
}

export function restingOn(estimate, parts) {
  return {...estimate, hasFaults: parts.some(part => part.hasFaults)};
}

export function geometricMean(parts) {
  const mean = pick => Math.exp(parts.reduce((sum, part) => sum + Math.log(pick(part)), 0) / parts.length);
  const value = mean(part => part.value), timed = parts.filter(part => !isExact(part));
  let whole = newEstimate(value, {hasInterval: false});
  if (timed.length && timed.every(part => part.byProcess.size)) {
    const shared = new Map([...timed[0].byProcess].filter(([key]) => timed.every(p => p.byProcess.has(key))));
    if (shared.size)
      whole = acrossProcesses(mapValues(shared, (_, key) => mean(p => p.byProcess.get(key) || p.value)));
  } else if (parts.every(part => part.hasInterval)) {
    whole = newEstimate(value, {low: mean(part => part.low), high: mean(part => part.high)});
  }
  return restingOn(whole, parts);
}

export function meanOfRatios(ratios) {
  const mean = geometricMean(ratios);
  const agreeing = ratios.filter(ratio => (ratio.value - 1) * (mean.value - 1) > 0).length;
  return {...mean, isDivided: 3 * agreeing < 2 * ratios.length};
}

export function isSureWin(ratio) {
  return !ratio.isDivided && ratio.hasInterval && ratio.high < 1;
}

function leadingPlace(number) {
  return number ? Math.floor(Math.log10(number)) : -MOST_DIGITS;
}

// A tie goes to the even side, as in Python.
function nearest(number) {
  return number % 1 === 0.5 ? 2 * Math.round(number / 2) : Math.round(number);
}

function atPlace(number, wanted, rounding) {
  const place = number >= 10 ** (wanted - MOST_DIGITS) ? Math.min(wanted, leadingPlace(number)) : wanted;
  return (rounding(Number((number / 10 ** place).toFixed(9))) * 10 ** place).toFixed(Math.max(0, -place));
}

export function significant(value, digits) {
  const isTieAfterEven = /^[02468]50*e/.test(value.toExponential(60).replace(".", "").slice(digits - 1));
  const rounded = Number((isTieAfterEven ? value * (1 - Number.EPSILON) : value).toPrecision(digits));
  return rounded.toFixed(rounded ? Math.max(0, digits - 1 - leadingPlace(rounded)) : 0);
}

// The value and the ends, down to the first digit in doubt.
export function printed({value, low, high, hasInterval}) {
  if (!hasInterval) return [significant(value, DIGITS_WITHOUT_INTERVAL), "", ""];
  if (low === high) return Array(3).fill(significant(value, MOST_DIGITS));
  const place = Math.max(leadingPlace((high - low) / 2), leadingPlace(value) - MOST_DIGITS + 1);
  return [atPlace(value, place, nearest), atPlace(low, place, Math.floor), atPlace(high, place, Math.ceil)];
}
