// The file system's modules load only when a file is read, and so stay out of start-up.

/** A file's bytes. It rejects with a `FileError` that names the cause, as for a file over the limit. */
export async function loadBytes(file: string, maxMegabytes: number): Promise<Uint8Array> {
  return (await import("./read-file.js")).readBytes(file, maxMegabytes)
}

/** A text file in UTF-8 or UTF-16. One that is in neither is read in the `fallback` encoding, or else refused. */
export async function loadText(file: string, fallback?: "latin1"): Promise<string> {
  const [{ readBytes }, { decodeText }] = await Promise.all([import("./read-file.js"), import("./decode-text.js")])
  const bytes = await readBytes(file)
  try {
    return decodeText(bytes, file)
  } catch (error) {
    if (!fallback) throw error
    return Buffer.from(bytes).toString(fallback)
  }
}
