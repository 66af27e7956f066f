// Figures with 95% intervals, as in results/estimates.py, which explains them. A test holds the two together.

const MOST_DIGITS = 3;
const DIGITS_WITHOUT_INTERVAL = 2;
export const RANGE_DIGITS = 2;

export function newEstimate(value, more) {
  return {value, low: value, high: value, hasInterval: true, byProcess: new Map(), hasWarning: false, ...more};
}

export function isExact(estimate) {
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
  return {...estimate, hasWarning: parts.some(part => part.hasWarning)};
}

export function reaching(estimate, other) {
  return estimate.hasInterval
    ? {...estimate, low: Math.min(estimate.low, other.low), high: Math.max(estimate.high, other.high)} : estimate;
}

export function isSureWin(ratio) {
  return !ratio.isSlight && !ratio.overOutdated && ratio.hasInterval && ratio.high < 1;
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
  const short = Number((isTieAfterEven ? value * (1 - Number.EPSILON) : value).toPrecision(digits));
  return short.toFixed(short ? Math.max(0, digits - 1 - leadingPlace(short)) : 0);
}

// The value and the ends, down to the first digit in doubt.
function rounded({value, low, high, hasInterval}) {
  if (!hasInterval) return [significant(value, DIGITS_WITHOUT_INTERVAL), "", ""];
  if (low === high) return Array(3).fill(significant(value, MOST_DIGITS));
  const place = Math.max(leadingPlace((high - low) / 2), leadingPlace(value) - MOST_DIGITS + 1);
  return [atPlace(value, place, nearest), atPlace(low, place, Math.floor), atPlace(high, place, Math.ceil)];
}

// A mean that rounding would take out of the range beside it is rounded as that is.
export function printed(estimate) {
  const texts = rounded(estimate);
  if (!estimate.beside) return texts;
  const [least, most] = estimate.beside.map(end => Number(significant(end, RANGE_DIGITS)));
  const short = Number(significant(Number(texts[0]), RANGE_DIGITS));
  return least <= short && short <= most ? texts : [significant(estimate.value, RANGE_DIGITS), "", ""];
}
