// Offers React and this entry point to the plugins of a bundled app.

import quoinReact from "entry:react"
import { hostModules } from "@quoin/core/internal"
import React from "react"
import { Fragment, jsx, jsxs } from "react/jsx-runtime"

// Bun compiles a plugin for React's development build, whichever the app holds. The other has no `jsxDEV`.
const jsxDEV = (...[type, props, key, isStatic]: [...Required<Parameters<typeof jsx>>, boolean]): unknown =>
  (isStatic ? jsxs : jsx)(type, props, key)

hostModules.set("react", { ...React, default: React }).set("quoin/react", quoinReact)
for (const from of ["react", "quoin/react"]) {
  hostModules.set(`${from}/jsx-runtime`, { Fragment, jsx, jsxs }).set(`${from}/jsx-dev-runtime`, { Fragment, jsxDEV })
}
