/** How far one notch of the mouse wheel scrolls. */
export const WHEEL_ROWS = 3
