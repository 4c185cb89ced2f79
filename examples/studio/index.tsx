import { resolve } from "node:path"
import { useAudio } from "quoin/audio"
import { render, ToastProvider, useToast } from "quoin/react"
import type { ReactNode } from "react"
import { libraryOf } from "./sounds.js"
import { Studio } from "./studio.js"

const LIBRARY = libraryOf(resolve(process.env.INIT_CWD ?? ".", process.argv[2] ?? "."))

function App(): ReactNode {
  const toast = useToast()
  const audio = useAudio({ onError: (error) => toast(error.message, { tone: "error" }) })
  return audio && <Studio audio={audio} library={LIBRARY} />
}

await render(
  <ToastProvider>
    <App />
  </ToastProvider>,
)
