import React from "react"

const HOOKS =
  "use(?:State|Reducer|Context|Ref|Memo|MemoCache|Callback|Id|Transition|Optimistic|ActionState|DeferredValue|ImperativeHandle|SyncExternalStore|(?:Layout|Insertion)?Effect|EffectEvent)?"
/** How V8 and JavaScriptCore word a hook's call on a React that is not rendering. */
const NO_DISPATCHER = new RegExp(
  `of null \\(reading '${HOOKS}'\\)|^null is not an object \\(evaluating '.*\\.${HOOKS}\\b`,
)
const REACT_FOLDER = /(?:file:\/\/)?([^\s(@][^\n(]*?[\\/]react)[\\/]cjs[\\/]react\./

/** Rewords the error of a hook that comes from a second copy of React, and adds the components that led to any error. */
export function explainError<Thrown>(error: Thrown, componentStack?: string | null): Thrown {
  if (!(error instanceof Error) || !Object.isExtensible(error)) return error
  const { message, stack = "" } = error
  if (error instanceof TypeError && NO_DISPATCHER.test(message)) {
    const folder = REACT_FOLDER.exec(stack.replaceAll(/^\s*at /gm, ""))?.[1]
    error.message = `This app has two copies of React: a component calls the hooks of one${folder ? `, in ${folder},` : ""} and Quoin renders with the other. Run "npm ls react" to see who brings each, and then "npm dedupe", or set "overrides" in package.json to one version. A linked package must not have a React of its own.`
    error.stack = stack.replace(message, () => error.message)
  }
  if (componentStack && !Object.hasOwn(error, "componentStack")) {
    Object.defineProperty(error, "componentStack", { value: componentStack, configurable: true, writable: true })
    error.stack = `${error.stack}\nComponent stack:${componentStack}`
  }
  return error
}

/**
 * In development, adds to an element's error the line of JSX that made it, and that of each component above. A
 * component stack has only the first line of each function, and in a test `act` takes the error before it gets one.
 */
export function withOwnerStack<Args extends unknown[], Result>(call: (...args: Args) => Result): typeof call {
  return (...args) => {
    try {
      return call(...args)
    } catch (error) {
      const owners = React.captureOwnerStack()
      if (owners && error instanceof Error) Reflect.set(error, "stack", `${error.stack}\nRendered by:${owners}`)
      throw error
    }
  }
}
