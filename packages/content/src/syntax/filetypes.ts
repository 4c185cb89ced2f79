/** The extensions of each file type, besides its own name. They also serve as the names of Markdown fences. */
const EXTENSIONS: Readonly<Record<string, string>> = {
  javascript: "js mjs cjs jsx javascriptreact",
  typescript: "ts mts cts",
  tsx: "typescriptreact",
  json: "jsonc jsonl ndjson geojson webmanifest",
  python: "py pyi pyw",
  bash: "sh zsh ksh shell bashrc zshrc bash_profile profile",
  markdown: "md",
  diff: "patch",
  c: "h",
  cpp: "cc cxx hpp hh c++",
  csharp: "cs c#",
  css: "",
  dart: "",
  dockerfile: "docker containerfile",
  elixir: "ex exs",
  go: "golang",
  graphql: "gql",
  haskell: "hs",
  ini: "cfg",
  html: "htm",
  java: "",
  kotlin: "kt kts",
  lua: "",
  makefile: "make mk",
  perl: "pl pm",
  php: "",
  powershell: "ps1 pwsh",
  protobuf: "proto",
  r: "",
  ruby: "rb",
  rust: "rs",
  scala: "",
  scss: "",
  sql: "mysql postgresql sqlite",
  swift: "",
  toml: "",
  xml: "svg",
  yaml: "yml",
  zig: "",
}

const filetypes = new Map<string, string>()

/** Makes a file type known by its name and by some extensions. */
export function addFiletype(filetype: string, extensions: readonly string[]): void {
  for (const extension of [filetype, ...extensions]) filetypes.set(keyOf(extension), filetype)
}

function keyOf(extension: string): string {
  return extension.replace(/^\./, "").toLowerCase()
}

for (const [filetype, extensions] of Object.entries(EXTENSIONS)) addFiletype(filetype, extensions.match(/\S+/g) ?? [])

/** The file type of an extension, with or without its dot: `.py` is `python`. */
export function extToFiletype(extension: string): string | undefined {
  return filetypes.get(keyOf(extension))
}

/** The file type of a path: `src/app.ts` is `typescript`. */
export function pathToFiletype(path: string): string | undefined {
  const extension = /\.[^./\\]+$/.exec(path)
  const name = /(?:^|[/\\])(dockerfile|containerfile|makefile)(?:\.[^/\\]*)?$/i.exec(path)?.[1]
  return (extension ? extToFiletype(extension[0]) : undefined) ?? (name && extToFiletype(name))
}
