// A small REST service, so that the form has a real one to load from and to be refused by.
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { json } from "node:stream/consumers"
import { setTimeout as delay } from "node:timers/promises"

export interface Customer {
  id: number
  version: number
  name: string
  plan: "free" | "team" | "enterprise"
  products: string[]
  address: { country: string; city: string | undefined }
  contacts: { id?: number; name: string; email: string }[]
}

export const CITIES: Readonly<Record<string, readonly string[]>> = {
  France: ["Lyon", "Nantes", "Paris"],
  Germany: ["Berlin", "Hamburg", "Munich"],
  Japan: ["Kyoto", "Osaka", "Tokyo"],
}
const LATENCY_MS = 250

let customer: Customer = {
  id: 7,
  version: 1,
  name: "Example Ltd",
  plan: "team",
  products: ["Hosting"],
  address: { country: "France", city: "Lyon" },
  contacts: [{ id: 1, name: "Billing", email: "billing@example.com" }],
}
let lastContactId = 1

/** What only the server can know, by field name. */
function issuesOf({ name, contacts, version }: Customer): Record<string, string> {
  const blocked = contacts.flatMap(({ email }, index) =>
    email.endsWith("@example.org") ? [[`contacts.${index}.email`, "Mail to this domain bounces"]] : [],
  )
  return {
    ...Object.fromEntries(blocked),
    ...(name.trim().toLowerCase() === "acme" && { name: "Another customer has this name" }),
    ...(version !== customer.version && { "": "Someone else has changed this customer" }),
  }
}

function save(sent: Customer): [status: number, body: unknown] {
  const issues = issuesOf(sent)
  if (Object.keys(issues).length > 0) return [422, { issues }]
  const contacts = sent.contacts.map((contact) => ({ ...contact, id: contact.id ?? ++lastContactId }))
  customer = { ...sent, name: sent.name.trim(), contacts, version: sent.version + 1 }
  return [200, customer]
}

/** Listens on a free port of this machine until the process ends. Gives its address. */
export async function startServer(): Promise<string> {
  const server = createServer(async (request, response) => {
    await delay(LATENCY_MS)
    const { pathname, searchParams } = new URL(request.url!, "http://localhost")
    const [status, body] =
      pathname === "/cities"
        ? [200, CITIES[searchParams.get("country")!] ?? []]
        : request.method === "PUT"
          ? save((await json(request)) as Customer)
          : [200, customer]
    response.writeHead(status, { "content-type": "application/json", connection: "close" }).end(JSON.stringify(body))
  })
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve).unref())
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}
