/** The bytes of JavaScript heap in use. */
export function heapUsed(): number {
  return process.memoryUsage().heapUsed
}
