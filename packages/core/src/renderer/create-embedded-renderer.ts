import type { LayoutEngine } from "../layout/load-engine.js"
import { CliRenderer } from "./cli-renderer.js"
import type { Embedder } from "./embedder.js"
import type { CliRendererConfig } from "./renderer-options.js"

/** A renderer for another front end. It is there at once, since the caller has loaded the engine. */
export function createEmbeddedRenderer(
  config: CliRendererConfig,
  engine: LayoutEngine,
  embedder: Embedder,
): CliRenderer {
  return new CliRenderer(config, engine, embedder)
}
