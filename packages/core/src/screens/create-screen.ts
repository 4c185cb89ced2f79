import type { Scene } from "../scene/scene.js"
import type { TerminalSession } from "../terminal/session.js"
import { FullScreen } from "./full-screen.js"
import { InlineScreen } from "./inline-screen.js"
import { PlainScreen } from "./plain-screen.js"
import { ReaderScreen } from "./reader-screen.js"
import type { Screen } from "./screen.js"

/** The screen that suits the terminal and the app. */
export function createScreen(scene: Scene, session: TerminalSession, fillsWindow: boolean, usesMouse: boolean): Screen {
  if (session.screenReader) return new ReaderScreen(scene, session)
  if (!session.interactive) return new PlainScreen(scene, session, fillsWindow)
  return fillsWindow ? new FullScreen(scene, session) : new InlineScreen(scene, session, usesMouse)
}
