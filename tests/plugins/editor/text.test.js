import assert from "node:assert/strict";
import { test } from "node:test";
import { decodeScript, encodeScript } from "../../../plugins/editor/ui/encoding.ts";

const TEXT = "-- 20 °C, µ\nprint(1)\n";

test("a UTF-8 file is written back byte for byte, whatever its line ends and mark", () => {
  for (const mark of ["", "\uFEFF"]) {
    for (const lineEnd of ["\n", "\r\n", "\r"]) {
      const content = mark + TEXT.replaceAll("\n", lineEnd);
      const { text, style } = decodeScript(Buffer.from(content), "a.lua");
      assert.deepEqual([text, encodeScript(text, style), style.foreignEncoding], [TEXT, content, undefined]);
    }
  }
});

test("other encodings are read, and named", () => {
  const little = Buffer.from(`\uFEFF${TEXT}`, "utf16le");
  for (const [bytes, name] of [
    [Buffer.from(TEXT, "latin1"), "Windows-1252"],
    [little, "UTF-16"],
    [Buffer.from(little).swap16(), "UTF-16"],
  ]) {
    const { text, style } = decodeScript(bytes, "a.lua");
    assert.deepEqual([text, style.foreignEncoding], [TEXT, name]);
  }
});

test("an empty file is empty text, and bytecode is refused", () => {
  assert.equal(decodeScript(new Uint8Array(), "a.lua").text, "");
  assert.throws(() => decodeScript(Buffer.from("\x1bLuaT\0\x19\x93"), "a.lua"), /a\.lua is not a text file/);
});
