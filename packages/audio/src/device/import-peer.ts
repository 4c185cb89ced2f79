import { createRequire } from "node:module"
import { AudioFailure } from "../sound/audio-failure.js"

/** Loads an optional library, or says what to install. */
export function importPeer<Library>(name: string, purpose: string): Library {
  const require = createRequire(import.meta.url)
  try {
    require.resolve(name)
  } catch {
    throw new AudioFailure(
      "not_installed",
      `${purpose} needs an optional library. Install it with: npm install ${name}`,
    )
  }
  try {
    return require(name)
  } catch (error) {
    const [reason] = (error as Error).message.split("\n")
    throw new AudioFailure(
      "not_installed",
      `${name} does not load (${reason}). On Linux it needs ALSA's library, libasound2.`,
    )
  }
}
