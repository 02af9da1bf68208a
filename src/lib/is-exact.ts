/** The significant digits, without sign, point, exponent or the zeros around them. */
function digitsOf(text: string): string {
  const digits = text.replace(/e.*|\D/gi, '');
  return digits.slice(digits.search(/[1-9]|$/), [...digits].findLastIndex((digit) => digit !== '0') + 1);
}

/** Whether a number represents its decimal text exactly, with no digit rounded away. */
export function isExact(text: string, value: number): boolean {
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER && digitsOf(text) === digitsOf(String(value));
}
