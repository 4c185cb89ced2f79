// The module hooks for a Node that runs them on a thread of their own. It asks the main thread for each source, since
// only that knows the app's modules.
import { once } from "node:events"
import { MessageChannel, type MessagePort } from "node:worker_threads"
import { type Hook, isOurs, resolveHook } from "./resolve-import.js"

export interface HooksData {
  readonly home: string | undefined
  readonly port: MessagePort
}

export interface SourceRequest {
  readonly url: string
  /** Takes a {@link SourceReply}. */
  readonly reply: MessagePort
}

/** CommonJS has no source, as Node loads it. A cloned error keeps none of its own fields, so they go beside it. */
export type SourceReply = { readonly source: string | undefined } | { readonly error: Error; readonly fields: object }

let data: HooksData

export function initialize(given: HooksData): void {
  data = given
}

export const resolve: Hook = (...args) => resolveHook(data.home)(...args)

export const load: Hook = async (url, context, next) => {
  if (!isOurs(url)) return next(url, context)
  const { port1, port2: reply } = new MessageChannel()
  data.port.postMessage({ url, reply } satisfies SourceRequest, [reply])
  const [answer] = (await once(port1, "message")) as [SourceReply]
  port1.close()
  if ("error" in answer) throw Object.assign(answer.error, answer.fields)
  const { source } = answer
  return source === undefined ? next(url, context) : { format: "module", source, shortCircuit: true }
}
