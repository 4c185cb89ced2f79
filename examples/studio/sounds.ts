import { readdir } from "node:fs/promises"
import { basename, join } from "node:path"
import type { Audio, AudioSound } from "quoin/audio"
import type { TreeNode } from "quoin/react"

const SOUND_FILE = /\.(wav|mp3|ogg|flac)$/i
/** By their names, which are also their ids. A file's id is its absolute path. */
const TONES = new Map([110, 220, 440, 880, 1760, 7040].map((hertz) => [`${hertz} Hz`, hertz]))

export const TEST_TONE = "440 Hz"

export function libraryOf(folder: string): TreeNode[] {
  return [
    { id: "tones", label: "Tones", children: [...TONES.keys()].map((id) => ({ id, label: id })) },
    { id: folder, label: basename(folder) || folder, children: true },
  ]
}

export async function listSounds({ id }: TreeNode): Promise<TreeNode[]> {
  const entries = await readdir(id, { withFileTypes: true })
  return entries
    .filter((entry) => !entry.name.startsWith(".") && (entry.isDirectory() || SOUND_FILE.test(entry.name)))
    .map((entry) => ({ id: join(id, entry.name), label: entry.name, children: entry.isDirectory() || undefined }))
}

export async function loadSound(audio: Audio, id: string): Promise<AudioSound | null> {
  const frequency = TONES.get(id)
  return frequency ? audio.loadTone({ frequency }) : audio.loadSoundFile(id)
}
