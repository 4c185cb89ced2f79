/** An environment in which chalk and Ink's libraries write colours and links. Importing this sets it for the process. */
export const COLORFUL = { FORCE_COLOR: "3", COLORTERM: "truecolor", FORCE_HYPERLINK: "1", TERM: "xterm-256color" }

Object.assign(process.env, COLORFUL)
