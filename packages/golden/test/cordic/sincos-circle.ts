import { assess, signed } from '../../src/index.ts';

/** The angles, of all 2^W, whose result breaks the contract or is not the mirror image of the result for -angle. */
export function faultyAngles(core) {
  const { W } = core.parameters;
  const turn = 2n ** BigInt(W);
  const faulty = [];
  for (let angle = 0n; angle <= turn / 2n; angle++) {
    const pair = [{ angle }, { angle: (turn - angle) % turn }];
    const [ahead, back] = pair.map(core.model);
    const isOdd = signed(ahead.sin, W) + signed(back.sin, W) === (angle === turn / 4n ? -1n : 0n);
    const violation = assess(core, pair[0], ahead).violation ?? assess(core, pair[1], back).violation;
    if (violation || !isOdd || ahead.cos !== back.cos) faulty.push(angle);
  }
  return faulty;
}
