// Ways to use the grid as a person does. Positions hold for a sheet at its top, with the default sizes.
import { parseAddress } from "../../../plugins/workbook/src/model/address.ts";
import { until } from "../../support/until.js";

const HEADER = { width: 41, height: 24 };
const CELL = { width: 88, height: 22 };

const DUMP = `
  local ws = std.activeworksheet()
  local used = ws:used()
  if not used then return end
  local _, last = used:coords()
  for i = 1, last.r do
    local cells = {}
    for j = 1, last.c do
      local value = ws(i, j)
      cells[j] = type(value) == "string" and "'" .. value .. "'" or tostring(value or "")
    end
    io.write(i > 1 and " / " or "", table.concat(cells, "|"))
  end`;

export function driveSheet(workbench) {
  const { page, show } = workbench;
  // Not by its tag, which gets a number once the plugins have been restarted.
  const grid = page.locator(".grid:has(.surface)");
  const button = (name) => page.getByRole("button", { name, exact: true });

  /** The middle of a cell, or of the header of "B:B" or "2:2", moved by a fraction of a cell. */
  async function point(address, dx = 0, dy = 0) {
    const { top, left } = parseAddress(address).area;
    const box = await grid.boundingBox();
    const x = /^\d/.test(address) ? HEADER.width / 2 : HEADER.width + (left + 0.5 + dx) * CELL.width;
    const y = /\d/.test(address) ? HEADER.height + (top + 0.5 + dy) * CELL.height : HEADER.height / 2;
    return [box.x + x, box.y + y];
  }

  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key);
  }

  const sheet = {
    ...workbench,
    grid,
    point,
    press,
    until,
    button,
    click: async (address, options) => page.mouse.click(...(await point(address)), options),
    async drag(from, to) {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 2 });
      await page.mouse.up();
    },
    async select(address) {
      await page.getByRole("textbox", { name: "Address" }).fill(address);
      await press("Enter");
    },
    /** Chooses from the context menu of a cell or a header, through any submenu. */
    async menu(address, ...labels) {
      await sheet.click(address, { button: "right" });
      for (const name of labels) await page.getByRole("menuitem", { name }).last().click();
    },
    async dismiss() {
      for (const notice of (await page.getByRole("button", { name: "Dismiss" }).all()).reverse())
        await notice.click();
    },
    /** Starts afresh on a new sheet that holds the given Lua rows. */
    async fresh(rows = "") {
      await show(`do std.appendworksheet():write{${rows}} end`);
      await sheet.click("A1");
    },
    /** Rows are parted by " / " and cells by "|". Text is in quotes. */
    holds: (expected) => until(() => show(DUMP), expected),
    gives: (code, expected) => until(() => show(code), expected),
    selects: (expected) => until(() => page.getByRole("textbox", { name: "Address" }).inputValue(), expected),
    formatOf: (address, ...fields) =>
      sheet.gives(`std.activeworksheet():range("${address}"):getformat()`, fields.join("\n")),
  };
  return sheet;
}
