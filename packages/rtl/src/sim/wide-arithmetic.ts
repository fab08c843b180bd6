import { type Bit, chunks, resize, type Signal } from './netlist.ts';
import { constant, type Expression, mask, type Program, WORD } from './program.ts';

/** Leaves room for the carry. */
const SUM_LIMB = 63;
/** Leaves room for a column of 255 products. */
const PRODUCT_LIMB = 28;
/** What one unaligned load is sure to hold. */
const WINDOW_LIMB = 56;
/** Further than any signal is wide. */
const FAR_BITS = 31;

/** a + b, or a - b, on signals of one width. */
export function add(program: Program, a: Signal, b: Signal, subtract: boolean): Signal {
  const operator = subtract ? 'i64.sub' : 'i64.add';
  if (a.length <= WORD) return program.temporary(a.length, `${program.read(a)} ${program.read(b)} ${operator}`);
  const right = chunks(b, SUM_LIMB);
  let carry: Signal = [];
  return chunks(a, SUM_LIMB).flatMap((left, index) => {
    const value = `${program.read(left)} ${program.read(right[index] ?? [])} ${operator} ${program.read(carry)} ${operator}`;
    const sum = program.temporary(left.length + 1, value);
    carry = sum.slice(-1);
    return sum.slice(0, -1);
  });
}

/** The low half of a * b, on signals of one width. */
export function multiply(program: Program, a: Signal, b: Signal): Signal {
  if (a.length <= WORD) return program.temporary(a.length, `${program.read(a)} ${program.read(b)} i64.mul`);
  const [left, right] = [chunks(a, PRODUCT_LIMB), chunks(b, PRODUCT_LIMB)];
  const isZero = (limb: Signal): boolean => limb.every((bit) => bit === '0');
  let carry: Signal = [];
  return left.flatMap((limb, column) => {
    let value = program.read(carry);
    for (let index = 0; index <= column; index++) {
      const [first = [], second = []] = [left[index], right[column - index]];
      if (!isZero(first) && !isZero(second)) value += ` ${program.read(first)} ${program.read(second)} i64.mul i64.add`;
    }
    const sum = program.temporary(WORD, value);
    carry = sum.slice(PRODUCT_LIMB);
    return sum.slice(0, limb.length);
  });
}

/** An i32 that is 1 when two signals of one width are equal. */
export function equal(program: Program, a: Signal, b: Signal): Expression {
  const right = chunks(b, WORD);
  const differences = chunks(a, WORD).map(
    (left, index) => `${program.read(left)} ${program.read(right[index] ?? [])} i64.xor`,
  );
  return `${differences.reduce((all, next) => `${all} ${next} i64.or`, constant(0))} i64.eqz`;
}

/** A shift distance as a signed i64, saturated where it is absurdly large. */
export function distanceOf(program: Program, amount: Signal, signed: boolean): Expression {
  if (amount.length <= FAR_BITS + 1) return program.read(resize(amount, WORD, signed));
  const sign = signed ? (amount.at(-1) as Bit) : '0';
  const upper = amount.slice(FAR_BITS);
  const near = program.read(resize([...amount.slice(0, FAR_BITS), sign], WORD, true));
  const far = program.read(resize([...resize([], FAR_BITS), '1', sign], WORD, true));
  return `${near} ${far} ${equal(program, upper, resize([sign], upper.length, true))} select`;
}

function clamp(program: Program, value: Expression, min: number, max: number): Expression {
  const held = program.read(program.temporary(WORD, value));
  const atLeast = `${constant(min)} ${held} ${held} ${constant(min)} i64.lt_s select`;
  return `${constant(max)} ${atLeast} ${held} ${constant(max)} i64.gt_s select`;
}

/** `width` bits of `source`, from bit `start` up. Zeros lie below the source, and copies of `fill` above. */
export function window(program: Program, source: Signal, fill: Bit, start: Expression, width: number): Signal {
  if (source.length < WORD && width < WORD) {
    const value = program.read(resize([...source, fill], WORD, true));
    const from = program.read(program.temporary(WORD, clamp(program, start, 1 - WORD, WORD - 1)));
    const left = `${value} ${constant(0)} ${from} i64.sub i64.shl`;
    return program.temporary(width, `${left} ${value} ${from} i64.shr_s ${from} ${constant(0)} i64.lt_s select`);
  }
  // The padded source goes to memory, where a constant table then costs one load.
  const padding = WORD * Math.ceil(width / WORD);
  const padded = resize([...resize([], padding), ...source, fill], 2 * padding + source.length + WORD, true);
  const limbs = chunks(padded, WORD);
  const base = program.allocate(limbs.length);
  limbs.forEach((limb, index) => {
    if (limb.some((bit) => typeof bit === 'number')) {
      program.emit(`i32.const ${base + 8 * index} ${program.read(limb)} i64.store`);
    } else {
      program.initialWords.set(
        base + 8 * index,
        BigInt(
          `0b${limb
            .map((bit) => (bit === '1' ? 1 : 0))
            .reverse()
            .join('')}`,
        ),
      );
    }
  });
  const offset = `${clamp(program, start, -padding, source.length)} ${constant(padding)} i64.add`;
  const from = program.read(program.temporary(FAR_BITS, offset));
  return chunks(resize([], width), WINDOW_LIMB).flatMap((limb, index) => {
    const loaded = `${from} ${constant(3)} i64.shr_u i32.wrap_i64 i64.load offset=${base + (index * WINDOW_LIMB) / 8}`;
    return program.temporary(limb.length, `${loaded} ${from} ${mask(3)} i64.and i64.shr_u`);
  });
}
