export type BorderSide = "top" | "right" | "bottom" | "left"
export type BorderStyle = "single" | "double" | "rounded" | "heavy" | "ascii"

/** The glyphs of a border, each one cell wide. */
export interface BorderCharacters {
  readonly topLeft: string
  readonly topRight: string
  readonly bottomLeft: string
  readonly bottomRight: string
  readonly horizontal: string
  readonly vertical: string
}

function characters(glyphs: string): BorderCharacters {
  const [topLeft = "", topRight = "", bottomLeft = "", bottomRight = "", horizontal = "", vertical = ""] = glyphs
  return { topLeft, topRight, bottomLeft, bottomRight, horizontal, vertical }
}

export const BORDER_STYLES: Readonly<Record<BorderStyle, BorderCharacters>> = {
  single: characters("┌┐└┘─│"),
  double: characters("╔╗╚╝═║"),
  rounded: characters("╭╮╰╯─│"),
  heavy: characters("┏┓┗┛━┃"),
  ascii: characters("++++-|"),
}

export const BORDER_SIDES: readonly BorderSide[] = ["top", "right", "bottom", "left"]

/** For each kind of line, the glyphs where one ends on the top, the bottom, the left and the right of a frame. */
export const JUNCTIONS: Readonly<Record<string, string>> = { "─": "┬┴├┤", "═": "╦╩╠╣", "━": "┳┻┣┫", "-": "++++" }
