/** A colour of the theme, by what it means. */
export type Tone = "muted" | "accent" | "success" | "warning" | "error"
