import { Button, Dialog, Popover, Row, TextInput, Tooltip, useToast } from "quoin/react"
import { type ReactNode, useState } from "react"
import { Page } from "./page.js"

export function Popups(): ReactNode {
  const toast = useToast()
  const [open, setOpen] = useState<"dialog" | "popover">()
  const [name, setName] = useState("notes.txt")
  const close = (): void => setOpen(undefined)
  const confirm = (): void => {
    close()
    toast(`Archived ${name}`, { tone: "success" })
  }
  return (
    <Page>
      <Row gap={1} flexWrap="wrap">
        <Button primary onPress={() => setOpen("dialog")}>
          Dialog
        </Button>
        <Popover
          open={open === "popover"}
          onClose={close}
          content={<TextInput width={24} value={name} onChange={setName} />}
        >
          <Button onPress={() => setOpen(open ? undefined : "popover")}>Popover</Button>
        </Popover>
        <Tooltip text="A tooltip. The button shows a toast.">
          <Button onPress={() => toast("The disk is nearly full", { tone: "warning" })}>Toast</Button>
        </Tooltip>
      </Row>
      <text>F10 opens the menu bar. The table has a menu on the right button, and on Shift+F10.</text>
      {open === "dialog" && (
        <Dialog
          title="Archive"
          onClose={close}
          actions={
            <>
              <Button onPress={close}>Cancel</Button>
              <Button primary autoFocus onPress={confirm}>
                Archive
              </Button>
            </>
          }
        >
          <text>
            Move <b>{name}</b> to the archive? You can bring it back at any time.
          </text>
        </Dialog>
      )}
    </Page>
  )
}
