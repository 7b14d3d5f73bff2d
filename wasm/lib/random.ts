// xoshiro256++ (Blackman and Vigna, 2021). A module keeps no state, so each call is given the 32 bytes of it.

/** The next 64 random bits. */
@inline
export function randomBits(state: usize): u64 {
  const a = load<u64>(state, 0);
  const b = load<u64>(state, 8);
  const c = load<u64>(state, 16) ^ a;
  const last = load<u64>(state, 24);
  const d = last ^ b;
  store<u64>(state, a ^ d, 0);
  store<u64>(state, b ^ c, 8);
  store<u64>(state, c ^ (b << 17), 16);
  store<u64>(state, rotl<u64>(d, 45), 24);
  return rotl<u64>(a + last, 23) + a;
}

/** Uniform on [0, 1), with 53 bits. */
@inline
export function randomUniform(state: usize): f64 {
  return <f64>(<i64>(randomBits(state) >> 11)) * (f64.EPSILON / 2);
}

/** Uniform on the integers from 0 to `count` - 1, without bias. */
export function randomBelow(state: usize, count: i32): i32 {
  const mask = u64.MAX_VALUE >> clz<u64>(<u64>count);
  let drawn = randomBits(state) & mask;
  while (drawn >= <u64>count) drawn = randomBits(state) & mask;
  return <i32>drawn;
}

/** Fills the state from one number with SplitMix64, as the generator's authors advise. */
export function seedRandom(state: usize, seed: u64): void {
  for (let i: usize = 0; i < 4; i++) {
    seed += 0x9e3779b97f4a7c15;
    let mixed = (seed ^ (seed >> 30)) * 0xbf58476d1ce4e5b9;
    mixed = (mixed ^ (mixed >> 27)) * 0x94d049bb133111eb;
    store<u64>(state + 8 * i, mixed ^ (mixed >> 31));
  }
}
