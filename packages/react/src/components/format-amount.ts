/** A number for a glance: whole from 100 on, and otherwise to three digits. */
export function formatAmount(amount: number): string {
  return String(Math.abs(amount) >= 100 ? Math.round(amount) : Number(amount.toPrecision(3)))
}
