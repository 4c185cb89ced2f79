import { render, ThemeProvider } from "quoin/react"
import { App } from "./app.js"

await render(
  <ThemeProvider theme={{ colors: { accent: "#8b5cf6" } }}>
    <App />
  </ThemeProvider>,
)
