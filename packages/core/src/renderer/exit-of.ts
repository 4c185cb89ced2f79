import type { CliRenderer } from "./cli-renderer.js"

/** Settles once a renderer has ended. It rejects with an error that ends it meanwhile, which is then not printed. */
export function exitOf(renderer: CliRenderer): Promise<void> {
  return new Promise((resolve, reject) => {
    if (renderer.isDestroyed) return resolve()
    // An error is told of after the end, in the same task.
    renderer.once("error", reject).once("destroy", () => queueMicrotask(resolve))
  })
}
