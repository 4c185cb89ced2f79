/** A fault in what the user gave a command. It is printed without a stack, and the status is 2. */
export class InputError extends Error {}
