// Seeded numbers, and the damage that fuzz tests do with them.

/** Park and Miller's generator of fractions between 0 and 1. */
export function seededFractions(seed) {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** Gives whole numbers below its argument. */
export function seeded(seed) {
  let state = seed * 2654435761;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

const ODD_NUMBERS = ["", "0", "-1", "0.5", "NaN", "1e999", "16385", "1048577", "4294967296", "9".repeat(30)];
const ODD_WORDS = ["", "__proto__", "constructor", "toString", "length", "μ😀", "x".repeat(300)];
const ODD_PIECES = [..."\"'\\,;:.!$%&#<>/=-+()[]{}|\t\r\n \0\ufeff\u2212", "--", "[[", "]]", "\ud800"];

/** Makes a few changes to a text: to its numbers, its words and its punctuation, and by cutting and repeating. */
export function mutate(text, random) {
  const pick = (items) => items[random(items.length)];
  function replaceOne(pattern, replacements) {
    const found = pick([...text.matchAll(pattern)]);
    if (!found) return text;
    return text.slice(0, found.index) + pick(replacements) + text.slice(found.index + found[0].length);
  }
  const changes = [
    () => replaceOne(/\d+/g, ODD_NUMBERS),
    () => replaceOne(/\w+/g, ODD_WORDS),
    () => replaceOne(/\w+/g, text.match(/\w+/g) ?? [""]),
    () => replaceOne(/(?<==")[^"]*/g, [...ODD_NUMBERS, ...ODD_WORDS]),
    () => replaceOne(/ \w+="[^"]*"|<(\w+)[^<>]*(\/>|>[^<>]*<\/\1>)|^.*\n/gm, [""]),
    (at) => text.slice(0, at) + pick(ODD_PIECES) + text.slice(at + random(2)),
    (at) => text.slice(0, at) + text.slice(at + random(12)),
    (at) => text.slice(0, at + random(40)) + text.slice(at),
  ];
  for (let count = 1 + random(3); count > 0; count--) text = pick(changes)(random(text.length + 1));
  return text;
}
