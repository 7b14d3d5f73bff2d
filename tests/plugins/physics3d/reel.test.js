import assert from "node:assert/strict";
import { test } from "node:test";
import { BatchReader, BatchWriter } from "../../../plugins/physics3d/src/view/frames.ts";
import { Reel } from "../../../plugins/physics3d/src/view/reel.ts";

function frameAt(time, outlines = []) {
  return { time, outlines, poses: new Float32Array(25), roles: new Uint8Array(), links: new Float32Array() };
}

test("a full reel keeps evenly spaced frames from the first to the last", () => {
  for (const reel of [new Reel(20, Infinity), new Reel(Infinity, 2000)]) {
    for (let time = 0; time <= 1000; time++) {
      reel.add(frameAt(time));
      assert.ok(reel.frames.length <= 21 && reel.frames.at(-1).time === time);
    }
    const times = reel.frames.map(({ time }) => time);
    assert.deepEqual(times, [...Array.from({ length: 16 }, (_, i) => 64 * i), 1000]);
  }
});

test("an outline crosses to the page once for as long as it is in use", () => {
  const [writer, reader] = [new BatchWriter(), new BatchReader()];
  const [a, b] = [Float32Array.of(1), Float32Array.of(2)];
  const sent = [[a], [a, b], [b], [a, b]].map((outlines) => {
    const batch = structuredClone(writer.write([frameAt(0, outlines), frameAt(1, outlines)]));
    assert.deepEqual(reader.read(batch)[1].outlines, outlines);
    return batch.added.size;
  });
  assert.deepEqual(sent, [1, 1, 0, 1]);
});
