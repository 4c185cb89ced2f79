import { compileApp } from "../../scripts/compile-app.js"

/**
 * Compiles an example or a fixture as `npm start` does, and returns the command that runs it on the built package.
 * @param entry A path from the root of the checkout, such as `examples/signup/index.tsx`.
 */
export function appCommand(entry: string, ...args: string[]): string[] {
  return [process.execPath, compileApp(entry), ...args]
}
