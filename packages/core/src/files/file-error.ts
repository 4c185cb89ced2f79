/** A fault in a file that a user has written. Its message begins `file:line:`, as editors and terminals link it. */
export class FileError extends Error {
  override readonly name = "FileError"
  readonly file: string
  /** Counted from 1, if the fault has a place. */
  readonly line: number | undefined

  constructor(file: string, line: number | undefined, reason: string, options?: ErrorOptions) {
    super(`${file}${line === undefined ? "" : `:${line}`}: ${reason}`, options)
    this.file = file
    this.line = line
  }
}
