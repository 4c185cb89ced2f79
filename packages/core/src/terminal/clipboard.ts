/** Has the terminal put text on the clipboard, by OSC 52. In base 64, no text can end the sequence early. */
export function copySequence(text: string): string {
  return `\x1b]52;c;${Buffer.from(text).toString("base64")}\x1b\\`
}
