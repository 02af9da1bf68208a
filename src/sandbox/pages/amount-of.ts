export function amountOf({ unit_amount, currency }: { unit_amount: number; currency: string }): string {
  return (unit_amount / 100).toLocaleString('en', { style: 'currency', currency });
}
