// How a dialog follows the sheet and explains what is wrong.
import assert from "node:assert/strict";
import { assertAccessible } from "../../support/browser.js";

export async function testFields(t, sheet, apps) {
  const { dialog, field } = apps;
  const holds = (label, value) => sheet.until(() => field(label).inputValue(), value);
  const says = (text) => dialog.getByText(text).waitFor();
  const drag = async (from, to) => sheet.drag(await sheet.point(from), await sheet.point(to));

  await t.test("fields follow the selection, and faults are explained where they are", async () => {
    await sheet.show(
      'std.activeworksheet():write{{"<b>a", "b", "c"}, {1, 2, 9}, {"oops", 4, 7}, {3, nil, 8}, {5, 9, 6}}',
    );
    await sheet.click("E8");
    await apps.open("Paired t");
    await apps.press("Run");
    await dialog.getByText("Select the cells, or type their address.").nth(1).waitFor();
    await drag("A1", "B5");
    await holds("First sample", "Sheet 1!A1:A5");
    await holds("Second sample", "Sheet 1!B1:B5");
    await says('Sheet 1!A3 holds the text "oops", not a number.');
    await apps.fill({ "Confidence level": 100, "Assumed difference": "1,234" });
    await says("Must be greater than 0 and less than 100.");
    await says("Enter a number with a decimal point.");
    await assertAccessible(sheet.page);

    await sheet.click("A3");
    await sheet.press("2", "Enter");
    await says("<b>a: n = 3, 1 incomplete row left out");
    await field("Second sample").click();
    await drag("A2", "A5");
    await apps.fill({ "Confidence level": 90, "Assumed difference": 0 });
    await apps.press("Run");
    await says("are all equal, so there is no spread to test against.");
    assert.equal(await field("Second sample").getAttribute("aria-invalid"), "true");
  });

  await t.test("a report goes to a chosen cell, and one undo takes it back", async () => {
    await field("Second sample").fill("C1:C5");
    await dialog.getByRole("radio", { name: "At a cell" }).check();
    await sheet.click("B2");
    await apps.fill({ "Box plot": false });
    await apps.press("Run");
    await says("would overwrite the data in Sheet 1!C1:C5");
    await field("First cell").click();
    await sheet.click("E2");
    await field("First cell").press("Enter");
    await dialog.waitFor({ state: "detached" });
    assert.equal(
      await apps.lastLine(),
      'std.app.ttestpaired{x = "Sheet 1!A1:A5", y = "Sheet 1!C1:C5", confidence = 90, plot = false, output = "Sheet 1!E2"}',
    );
    await sheet.gives("std.activeworksheet()(2, 5), #std.charts()", "Paired t test\t0");
    await sheet.click("A1");
    await sheet.press("Control+z");
    await sheet.gives("std.activeworksheet():used()", "Sheet 1!A1:C5");
    await apps.open("Paired t");
    assert.ok(await dialog.getByRole("radio", { name: "New sheet" }).isChecked());
    await apps.fill({ "Confidence level": 95, "Box plot": true });
    await apps.press("Close");
  });
}
