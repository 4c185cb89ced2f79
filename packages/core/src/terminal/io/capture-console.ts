import { builtin } from "../../base/builtin.js"
import type { Cancel } from "../../base/clock.js"
import type { StreamName } from "./streams.js"

type Print = (text: string, stream: StreamName) => void
type Method = (...args: unknown[]) => unknown

/** Sends what the process prints to its terminal to `print` instead. Output that is redirected is left alone. */
export function captureConsole(print: Print): Cancel {
  const names = (["stdout", "stderr"] as const).filter((name) => process[name].isTTY)
  const undo = names.map((name) => captureStream(name, print))
  // Node's console writes through the two streams. Bun's goes straight to the descriptors.
  if (process.versions.bun) undo.push(routeConsole(process.stdout, process.stderr))
  return () => {
    for (const restore of undo) restore()
  }
}

function captureStream(name: StreamName, print: Print): Cancel {
  const decoder = new TextDecoder()
  return replaceMethod(process[name], "write", (chunk, ...rest) => {
    const [encoding] = rest
    const bytes =
      typeof chunk === "string"
        ? Buffer.from(chunk, typeof encoding === "string" ? (encoding as BufferEncoding) : "utf8")
        : (chunk as Uint8Array)
    const text = decoder.decode(bytes, { stream: true })
    if (text) print(text, name)
    const done = rest.find((argument) => typeof argument === "function")
    if (done) process.nextTick(done)
    return true
  })
}

/** Has the methods of `console` write to these streams. */
export function routeConsole(stdout: NodeJS.WritableStream, stderr: NodeJS.WritableStream): Cancel {
  // A test runner's console has no `Console` of its own.
  const routed = new (builtin("node:console").Console)({ stdout, stderr })
  const undo = Object.entries(routed)
    .filter(([name, method]) => typeof method === "function" && name in console)
    .map(([name, method]) => replaceMethod(console, name, method))
  return () => {
    for (const restore of undo) restore()
  }
}

/** Whoever has kept or wrapped the replacement by the time that it is undone reaches the original through it. */
function replaceMethod(owner: object, name: string, replacement: Method): Cancel {
  const methods = owner as Record<string, Method>
  const original = methods[name]!
  let current = replacement
  const relay: Method = (...args) => current.apply(owner, args)
  methods[name] = relay
  return () => {
    current = original
    if (methods[name] === relay) methods[name] = original
  }
}
