/** Each distance between two exponents up to `reach`, in both orders, for a sum and a difference. */
export function* everyDistance({ parameters: { I, F } }, reach) {
  const ordinary = (exponent) => (2n << BigInt(I + F + 1)) | BigInt.asUintN(I + F + 1, BigInt(exponent));
  for (let distance = 0; distance < reach; distance++) {
    const [high, low] = [ordinary(distance >> 1), ordinary((distance >> 1) - distance)];
    for (const op of [0n, 1n])
      yield* [
        { op, a: high, b: low },
        { op, a: low, b: high },
      ];
  }
}
