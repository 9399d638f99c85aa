/** SipHash-2-4. Web Crypto has keyed hashes too, but none that answers at once. */
export function sipHash(key: Uint8Array, message: Uint8Array): Uint8Array {
  const [k0, k1] = new BigUint64Array(key.slice(0, 16).buffer);
  let v0 = 0x736f6d6570736575n ^ (k0 ?? 0n);
  let v1 = 0x646f72616e646f6dn ^ (k1 ?? 0n);
  let v2 = 0x6c7967656e657261n ^ (k0 ?? 0n);
  let v3 = 0x7465646279746573n ^ (k1 ?? 0n);
  const turned = (word: bigint, bits: bigint): bigint =>
    BigInt.asUintN(64, word << bits) | (word >> (64n - bits));
  const mix = (rounds: number): void => {
    for (let round = 0; round < rounds; round++) {
      v0 = BigInt.asUintN(64, v0 + v1);
      v2 = BigInt.asUintN(64, v2 + v3);
      v1 = turned(v1, 13n) ^ v0;
      v3 = turned(v3, 16n) ^ v2;
      v2 = BigInt.asUintN(64, v2 + v1);
      v0 = BigInt.asUintN(64, turned(v0, 32n) + v3);
      v1 = turned(v1, 17n) ^ v2;
      v3 = turned(v3, 21n) ^ v0;
      v2 = turned(v2, 32n);
    }
  };
  const padded = new Uint8Array((message.length & ~7) + 8);
  padded.set(message);
  padded[padded.length - 1] = message.length;
  for (const word of new BigUint64Array(padded.buffer)) {
    v3 ^= word;
    mix(2);
    v0 ^= word;
  }
  v2 ^= 0xffn;
  mix(4);
  return new Uint8Array(BigUint64Array.of(v0 ^ v1 ^ v2 ^ v3).buffer);
}
