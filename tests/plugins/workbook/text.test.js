import assert from "node:assert/strict";
import { test } from "node:test";
import { isDateFormat, isoText, parseIsoDate } from "../../../plugins/workbook/src/text/date.ts";
import { detectDecimal, exactText, parseNumber } from "../../../plugins/workbook/src/text/number.ts";

test("numbers are read as people write them", () => {
  const withPoint = {
    "1,234.5": 1234.5,
    " −2.5e−3 ": -0.0025,
    ".5": 0.5,
    "+7.": 7,
    "12,34,567": 1234567,
    "1'000": 1000,
  };
  for (const [text, value] of Object.entries(withPoint)) assert.equal(parseNumber(text)?.value, value, text);
  const withComma = {
    "120,5": 120.5,
    "-21.419,06": -21419.06,
    "1\u202f234,5": 1234.5,
    "1,5E3": 1500,
    "0,7 %": 0.007,
  };
  for (const [text, value] of Object.entries(withComma))
    assert.equal(parseNumber(text, ",")?.value, value, text);
  assert.deepEqual(parseNumber("57.3%"), { value: 0.573, format: "0.0%" });
});

test("identifiers and near misses stay text", () => {
  const texts = [
    "",
    "-",
    ".",
    "007",
    "00.5",
    "1234567890123456",
    "1,5",
    "1,23,4",
    "0,123",
    "1e999",
    "0x10",
    "1 2",
    "e5",
  ];
  for (const text of texts) assert.equal(parseNumber(text), undefined, text);
  assert.equal(parseNumber("123456789012345").value, 123456789012345);
});

test("the decimal mark is found where the texts show it", () => {
  assert.equal(detectDecimal(["120,5", "1,234", "Smith, J."]).decimal, ",");
  assert.equal(detectDecimal(["0.125", "1,234"]).decimal, ".");
  assert.deepEqual(detectDecimal(["1,234", "7"]), { decimal: undefined, ambiguous: "1,234" });
});

test("a number's exact text reads back as that number", () => {
  for (const value of [0.1 + 0.2, -0, 2 ** 53, 1e15, 6.022e23, 5e-324, -1 / 3])
    assert.equal(parseNumber(exactText(value)).value, value);
});

// The serial numbers are Excel's.
test("dates are spreadsheet serial numbers", () => {
  const dates = {
    "1900-01-01": 1,
    "1900-03-01": 61,
    "2000-01-01": 36526,
    "2024-02-29 18:00": 45351.75,
    "06:00": 0.25,
  };
  for (const [text, serial] of Object.entries(dates)) {
    assert.equal(parseIsoDate(text).value, serial);
    assert.equal(isoText(serial), text);
  }
  for (const text of ["2023-02-29", "1899-12-31", "25:00", "01/02/2024", ""])
    assert.equal(parseIsoDate(text), undefined);
  assert.deepEqual(["d/m/yy", "[h]", '0 "days"', "0.00E+00", "[Red]0"].map(isDateFormat), [
    true,
    true,
    false,
    false,
    false,
  ]);
});
