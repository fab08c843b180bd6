// The meaning of Yosys's combinational cells. Yosys lowers any cell that is not listed here to gates that are.
import { type Bit, type Cell, chunks, parameterOf, portOf, resize, type Signal } from './netlist.ts';
import { constant, type Expression, type Program, WORD } from './program.ts';
import { add, distanceOf, equal, multiply, window } from './wide-arithmetic.ts';

/** Returns the value of the cell's output `Y`; a shorter one is extended with zeros. */
type Translate = (program: Program, cell: Cell) => Signal;

const outputWidth = (cell: Cell): number => portOf(cell, 'Y').length;
const isSigned = (cell: Cell, port: string): boolean => parameterOf(cell, `${port}_SIGNED`) === 1;
const operand = (cell: Cell, port: string, width = outputWidth(cell)): Signal =>
  resize(portOf(cell, port), width, isSigned(cell, port));
const widerOperand = (cell: Cell): number => Math.max(portOf(cell, 'A').length, portOf(cell, 'B').length);

/** Applies `combine` word by word to signals of one width. */
function wordwise(program: Program, signals: readonly Signal[], combine: (words: Expression[]) => Expression): Signal {
  const split = signals.map((signal) => chunks(signal, WORD));
  return (split[0] ?? []).flatMap((first, index) =>
    program.temporary(first.length, combine(split.map((words) => program.read(words[index] ?? [])))),
  );
}

const INVERT = `${constant(-1)} i64.xor`;
const not: Translate = (program, cell) => wordwise(program, [operand(cell, 'A')], ([a]) => `${a} ${INVERT}`);
const bitwise =
  (operator: string): Translate =>
  (program, cell) =>
    wordwise(program, [operand(cell, 'A'), operand(cell, 'B')], ([a, b]) => `${a} ${b} ${operator}`);

/** A one-bit cell, from an i32 condition. */
const predicate =
  (condition: (program: Program, cell: Cell) => Expression): Translate =>
  (program, cell) =>
    program.temporary(1, `${condition(program, cell)} i64.extend_i32_u`);

function allAre(bit: Bit, program: Program, cell: Cell, port = 'A'): Expression {
  const signal = portOf(cell, port);
  return equal(program, signal, resize([bit], signal.length, true));
}

function same(program: Program, cell: Cell): Expression {
  return equal(program, operand(cell, 'A', widerOperand(cell)), operand(cell, 'B', widerOperand(cell)));
}

function less(program: Program, cell: Cell, left: string, right: string): Expression {
  const width = widerOperand(cell) + 1;
  const difference = add(program, operand(cell, left, width), operand(cell, right, width), true);
  return `${program.read(difference.slice(-1))} i32.wrap_i64`;
}

function parity(program: Program, cell: Cell): Expression {
  const folded = chunks(portOf(cell, 'A'), WORD).reduce(
    (all, word) => `${all} ${program.read(word)} i64.xor`,
    constant(0),
  );
  return `${folded} i64.popcnt i32.wrap_i64 i32.const 1 i32.and`;
}

/** `$mux` and `$pmux`: A, unless a bit of S picks its part of B. */
const multiplex: Translate = (program, cell) => {
  const selects = portOf(cell, 'S').map((bit) => `${program.read([bit])} i32.wrap_i64`);
  const choices = chunks(portOf(cell, 'B'), outputWidth(cell));
  return wordwise(program, [...choices, portOf(cell, 'A')], (words) =>
    words.reduceRight((otherwise, word, index) => `${word} ${otherwise} ${selects[index]} select`),
  );
};

const shift =
  (direction: 'left' | 'right', extendsSign = false): Translate =>
  (program, cell) => {
    const source = operand(cell, 'A', Math.max(portOf(cell, 'A').length, isSigned(cell, 'A') ? outputWidth(cell) : 0));
    const fill = extendsSign && isSigned(cell, 'A') ? (source.at(-1) as Bit) : '0';
    const distance = distanceOf(program, portOf(cell, 'B'), cell.type.startsWith('$shift') && isSigned(cell, 'B'));
    return window(
      program,
      source,
      fill,
      direction === 'left' ? `${constant(0)} ${distance} i64.sub` : distance,
      outputWidth(cell),
    );
  };

const nonZero = predicate((program, cell) => `${allAre('0', program, cell)} i32.eqz`);
const differs = predicate((program, cell) => `${same(program, cell)} i32.eqz`);

export const COMBINATIONAL: Readonly<Record<string, Translate>> = {
  $pos: (_, cell) => operand(cell, 'A'),
  $not: not,
  $_NOT_: not,
  $and: bitwise('i64.and'),
  $_AND_: bitwise('i64.and'),
  $or: bitwise('i64.or'),
  $_OR_: bitwise('i64.or'),
  $xor: bitwise('i64.xor'),
  $_XOR_: bitwise('i64.xor'),
  $xnor: bitwise(`i64.xor ${INVERT}`),
  $_XNOR_: bitwise(`i64.xor ${INVERT}`),
  $mux: multiplex,
  $_MUX_: multiplex,
  $pmux: multiplex,
  $add: (program, cell) => add(program, operand(cell, 'A'), operand(cell, 'B'), false),
  $sub: (program, cell) => add(program, operand(cell, 'A'), operand(cell, 'B'), true),
  $neg: (program, cell) => add(program, resize([], outputWidth(cell)), operand(cell, 'A'), true),
  $mul: (program, cell) => multiply(program, operand(cell, 'A'), operand(cell, 'B')),
  $shl: shift('left'),
  $sshl: shift('left'),
  $shr: shift('right'),
  $sshr: shift('right', true),
  $shift: shift('right'),
  $shiftx: shift('right'),
  $eq: predicate(same),
  $eqx: predicate(same),
  $ne: differs,
  $nex: differs,
  $lt: predicate((program, cell) => less(program, cell, 'A', 'B')),
  $gt: predicate((program, cell) => less(program, cell, 'B', 'A')),
  $ge: predicate((program, cell) => `${less(program, cell, 'A', 'B')} i32.eqz`),
  $le: predicate((program, cell) => `${less(program, cell, 'B', 'A')} i32.eqz`),
  $reduce_and: predicate((program, cell) => allAre('1', program, cell)),
  $reduce_or: nonZero,
  $reduce_bool: nonZero,
  $reduce_xor: predicate(parity),
  $reduce_xnor: predicate((program, cell) => `${parity(program, cell)} i32.eqz`),
  $logic_not: predicate((program, cell) => allAre('0', program, cell)),
  $logic_and: predicate(
    (program, cell) => `${allAre('0', program, cell)} ${allAre('0', program, cell, 'B')} i32.or i32.eqz`,
  ),
  $logic_or: predicate(
    (program, cell) => `${allAre('0', program, cell)} ${allAre('0', program, cell, 'B')} i32.and i32.eqz`,
  ),
};
