/** Enter as terminals send it, and as it arrives if it was typed before the app had the terminal. */
export const ENTER_KEYS: readonly string[] = ["return", "linefeed"]
