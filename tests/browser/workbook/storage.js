import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { warnsOnLeaving } from "../../support/browser.js";
import { driveSheet } from "./sheet.js";

/** Runs in the page, and puts records into the plugin's storage as an earlier release would have left them. */
async function storeRecords(records) {
  const done = (source, event) => new Promise((resolve) => source.addEventListener(event, resolve));
  const opening = indexedDB.open(`retort:${location.pathname}`);
  await done(opening, "success");
  const transaction = opening.result.transaction("records", "readwrite");
  for (const [key, record] of Object.entries(records))
    transaction.objectStore("records").put(record, ["plugin:workbook", key]);
  await done(transaction, "complete");
}

export async function testStorage(t, sheet) {
  const { page, press, holds, button, until } = sheet;
  const TITLES =
    'local t = {} for i, wb in ipairs(std.getworkbooks()) do t[i] = wb:title() end print(table.concat(t, ", "))';

  await t.test("a workbook is saved, closed with a warning, and opened again", async () => {
    await sheet.fresh("1");
    await press("Control+s");
    await page.getByRole("dialog").getByRole("textbox").fill("trial");
    await press("Enter");
    await sheet.gives("std.activeworkbook():title()", "/trial.sswb");
    await sheet.click("A2");
    await press("2", "Enter");
    await sheet.command("Close workbook");
    await button("Cancel").click();
    await holds("1 / 2");
    await sheet.command("Close workbook");
    await button("Don't save").click();
    await sheet.gives(TITLES, "Workbook 1");
    await page.getByRole("treeitem", { name: "trial.sswb" }).dblclick();
    await holds("1");
    await sheet.drop("broken.sswb", "PK not a zip");
    await page.getByText("broken.sswb: the workbook is damaged").waitFor();
    await sheet.dismiss();
    await holds("1");
  });

  await t.test("a script asks the user for a file, and before it drops their changes", async () => {
    const running = sheet.run(
      "wb = Workbook.new() wb:cur()[1][1] = 9 wb:open() print(wb:cur()(1, 1)) wb:close()",
    );
    await page.getByRole("dialog").getByText("trial.sswb").dblclick();
    await button("Don't save").click();
    assert.deepEqual([(await running).output, await sheet.show(TITLES)], ["1\n", "Workbook 1, /trial.sswb"]);
  });

  await t.test("full storage is told, guards the page, and is recovered from", async () => {
    await page.evaluate(() => {
      window.realPut = IDBObjectStore.prototype.put;
      IDBObjectStore.prototype.put = () => {
        throw new DOMException("full", "QuotaExceededError");
      };
    });
    await sheet.click("B1");
    await press("3", "Enter");
    await page.getByText("Autosave has failed").waitFor();
    assert.equal(await warnsOnLeaving(page), true);
    await page.evaluate(() => void (IDBObjectStore.prototype.put = window.realPut));
    await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
    await until(() => warnsOnLeaving(page), false);
    assert.equal(await page.getByText("Not autosaved").count(), 0);
  });

  await t.test(
    "a second tab leaves the first one's workbooks alone, and a reload restores those of both",
    async () => {
      const other = driveSheet(await sheet.openTab());
      await other.page.getByText("Another tab has 2 workbooks open").waitFor();
      await other.show('std.activeworksheet()[1][1] = "second tab"');
      await until(() => warnsOnLeaving(other.page), false);
      await other.page.close();

      const stored = JSON.parse(readFileSync(new URL("fixtures/autosave-1.json", import.meta.url), "utf8"));
      await page.evaluate(storeRecords, stored);
      await sheet.reload();
      const cells =
        'local t = {} for i, wb in ipairs(std.getworkbooks()) do t[i] = tostring(wb:cur()(1, 1)) .. "/" .. tostring(wb:cur()(1, 2)) end table.sort(t) print(table.concat(t, " "))';
      await sheet.gives(cells, "1/3 deeper/table old/0.5 second tab/nil");
      await sheet.show("old = std.getworkbooks()[4]:cur()");
      await sheet.gives("print(old:name(), old:used(), std.size(old))", "Stored\tStored!A1:B1\t50\t5");
      await sheet.gives("old:used():getformat()", "format=0%\nweight=bold");
    },
  );
}
