/** The order of the overlays, which lie above whatever an app floats. */
export const LAYERS = { inspector: 2 ** 30, console: 2 ** 30 + 1, stats: 2 ** 30 + 2 } as const
