const INEXACT = ['inexact'];
const OVERFLOW = ['overflow', 'inexact'];
const UNDERFLOW = ['underflow', 'inexact'];
const INVALID = ['invalid'];
const POLE = ['divide_by_zero'];
const LARGEST = '9.999999999999999E+384';

/** A command line for decimal64, its result and its flags. They hold for the model and for the Verilog. */
export const POW_CASES = {
  "the patent's examples": [
    ['pow 12.34 2.1', '195.7770748667881', INEXACT],
    ['pow 0.125 3', '0.001953125', []],
    ['pow 129090912 230', 'Infinity', OVERFLOW],
    ['pow 1000 7.500000000000000', '3.162277660168379E+22', INEXACT],
    ['pow 200000 3', '8000000000000000', []],
    ['pow 0.999999999 1E10', '0.00004539992953548520', INEXACT],
  ],
  'a base next to 1': [
    ['pow 0.9999999999999999 8E18', '3.667874584177540E-348', INEXACT],
    ['pow 1.000000000000001 8E17', '2.726374572111476E+347', INEXACT],
    ['log10 0.9999999999999999', '-4.342944819032518E-17', INEXACT],
    ['log 0.9999999999999999', '-1.000000000000000E-16', INEXACT],
  ],
  'each function': [
    ['pown -1.5 3', '-3.375', []],
    ['powr 2 0.5', '1.414213562373095', INEXACT],
    ['exp 1', '2.718281828459045', INEXACT],
    ['exp2 10', '1024', []],
    ['exp10 0.5', '3.162277660168379', INEXACT],
    ['exp10 -2', '0.01', []],
    ['log 10', '2.302585092994046', INEXACT],
    ['log2 10', '3.321928094887362', INEXACT],
    ['log10 0.001', '-3', []],
  ],
  'exact results': [
    ['pow 1.20 2 up', '1.4400', []],
    ['pow 0.125 3 down', '0.001953125', []],
    ['pow -1.0 3', '-1.000', []],
    ['pow 100 -2 zero', '0.0001', []],
    ['pow 2 53 away', '9007199254740992', []],
    ['pow 2 54', '1.801439850948198E+16', INEXACT],
    ['exp10 384', '1.000000000000000E+384', []],
    ['pow 4 0.5', '2.000000000000000', INEXACT],
    ['log2 8', '3.000000000000000', INEXACT],
  ],
  'directed rounding': [
    ['exp 1 up', '2.718281828459046', INEXACT],
    ['exp 1 down', '2.718281828459045', INEXACT],
    ['log10 0.5 up', '-0.3010299956639811', INEXACT],
    ['log10 0.5 zero', '-0.3010299956639811', INEXACT],
    ['log10 0.5 down', '-0.3010299956639812', INEXACT],
    ['log10 0.5 away', '-0.3010299956639812', INEXACT],
    ['log10 0.5 ties-away', '-0.3010299956639812', INEXACT],
    ['log10 0.5 ties-zero', '-0.3010299956639812', INEXACT],
    ['exp 1E-300 up', '1.000000000000001', INEXACT],
    ['exp 1E-300 down', '1.000000000000000', INEXACT],
    ['exp -1E-300 up', '1.000000000000000', INEXACT],
    ['exp -1E-300 down', '0.9999999999999999', INEXACT],
  ],
  overflow: [
    ['exp10 385', 'Infinity', OVERFLOW],
    ['exp10 385 zero', LARGEST, OVERFLOW],
    ['pow -10 385 up', `-${LARGEST}`, OVERFLOW],
    ['pow -10 385 down', '-Infinity', OVERFLOW],
    [`pow ${LARGEST} 1 up`, LARGEST, []],
    ['pow 0.9999999999999999 -1E300', 'Infinity', OVERFLOW],
  ],
  subnormals: [
    ['pow 4E-398 0.25', '4.472135954999579E-100', INEXACT],
    ['exp10 -398', '1E-398', []],
    ['pow 3E-199 2', '9E-398', []],
    ['exp10 -395.5', '3.16E-396', UNDERFLOW],
    ['exp10 -399', '0E-398', UNDERFLOW],
    ['exp -1E300 up', '1E-398', UNDERFLOW],
    ['pow -1E-300 3', '-0E-398', UNDERFLOW],
  ],
  'special values': [
    ['pow NaN -0', '1', []],
    ['pow 1 NaN', '1', []],
    ['pow -1 -inf', '1', []],
    ['pow sNaN 0', 'NaN', INVALID],
    ['pow 2 NaN', 'NaN', []],
    ['pow -2 0.5', 'NaN', INVALID],
    ['pow -0 -3', '-Infinity', POLE],
    ['pow -0 -2', 'Infinity', POLE],
    ['pow -0 -inf', 'Infinity', []],
    ['pow -0 3', '-0', []],
    ['pow -inf -3', '-0', []],
    ['pow -inf 0.5', 'Infinity', []],
    ['pow 0.5 inf', '0', []],
    ['pown NaN 0', '1', []],
    ['pown 2 0.5', 'NaN', INVALID],
    ['powr -2 2', 'NaN', INVALID],
    ['powr 0 0', 'NaN', INVALID],
    ['powr inf 0', 'NaN', INVALID],
    ['powr 1 inf', 'NaN', INVALID],
    ['powr 1 NaN', 'NaN', []],
    ['powr -0 -3', 'Infinity', POLE],
    ['exp -inf', '0', []],
    ['exp 0', '1', []],
    ['log -0', '-Infinity', POLE],
    ['log2 -1', 'NaN', INVALID],
    ['log 1.00 down', '0', []],
    ['log10 inf', 'Infinity', []],
  ],
  'non-canonical encodings': [
    ['pow 0x22380000000003ff 1', '999', []],
    ['pow 1E-1 0x223800000000016e', '0E-398', UNDERFLOW],
    ['pow 0x7bffffffffffffff -1', '0', []],
    ['pow 2 2 0x7', 'NaN', INVALID],
  ],
};

/** The operation's name, and its operands by port name. */
export function readCase(line) {
  const [name, ...texts] = line.split(' ');
  const ports = name.startsWith('pow') ? ['x', 'y', 'rounding'] : ['x', 'rounding'];
  return [name, Object.fromEntries(texts.map((text, index) => [ports[index], text]))];
}
