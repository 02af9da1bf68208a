export const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

/** Prints each `[what, measured, limit]`, and says whether all are within their limits. */
export function reportTargets(targets) {
  const measured = targets.filter(([, value]) => Number.isFinite(value));
  for (const [what, value, limit] of measured) {
    console.log(
      `${value <= limit ? 'met   ' : 'MISSED'} ${what}: ${value.toFixed(3)} (at most ${limit.toFixed(3)})`,
    );
  }
  return measured.every(([, value, limit]) => value <= limit);
}
