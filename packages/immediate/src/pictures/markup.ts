/** Text as it may stand in HTML or XML, also within quotes. What XML cannot hold at all becomes U+FFFD. */
export function escapeMarkup(text: string): string {
  return text
    .replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd")
}

/** Wraps markup in a link, unless following that could run code. */
export function linked(markup: string, link: string | undefined): string {
  const isSafe = link !== undefined && URL.canParse(link) && /^(https?|mailto):$/.test(new URL(link).protocol)
  return isSafe ? `<a href="${escapeMarkup(link)}">${markup}</a>` : markup
}
