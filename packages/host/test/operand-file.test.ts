import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exactValues, findCore, fixed, turns } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { readOperands } from '../src/files/operand-file.ts';
import { scratch } from './helpers.ts';

const core = findCore('atan2');
const operation = {
  ...core.operations[0],
  inputs: [
    { name: 'x', format: fixed({ width: 16, fraction: 3, signed: true }) },
    { name: 'y', format: turns(16, true) },
  ],
};

async function read(content, decimal) {
  const path = join(scratch(), 'data');
  writeFileSync(path, content);
  const rows = [];
  for await (const record of readOperands(core, operation, path, decimal))
    rows.push(Object.values(exactValues(operation.inputs, record)).join(' '));
  return rows;
}

const CLEAN = 'x,y\n1.5,-0.25\n-20,0.125\n';

test.each([
  ['clean', CLEAN],
  ['with a byte-order mark', `\ufeff${CLEAN}`],
  ['in UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['in big-endian UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()],
  ['in UTF-16 without a mark', Buffer.from(CLEAN, 'utf16le')],
  ['with CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['with CR', CLEAN.replaceAll('\n', '\r')],
  ['with no final line end', CLEAN.trimEnd()],
  ['with semicolons and decimal commas', 'x;y\n1,5;-0,25\n-20;0,125\n'],
  ['with quoted decimal commas', '"x","y"\n"1,5","-0,25"\n"-20","0,125"\n'],
  ['with tabs', 'x\ty\n1.5\t-0.25\n-20\t0.125\n'],
  ['with the header in another case and order', 'Y,X\n-0.25,1.5\n0.125,-20\n'],
  ['without a header', '1.5,-0.25\n-20,0.125\n'],
  ['without a header, with semicolons', '1,5;-0,25\n-20;0,125\n'],
  ['with spaces', ' x , y \n 1.5 ,\u00a0-0.25\n-20, 0.125 \n'],
  ['with empty rows and columns', '\n,,\nx,y,\n\n1.5,-0.25,\n,,\n-20,0.125,\n\n'],
  ['with a title', 'sep=,\nRun 7, x against y\n\nx,y\n1.5,-0.25\n-20,0.125\n'],
  ['with other columns', 'id,x,note,y\n1,1.5,"a, b\nc",-0.25\n2,-20,,0.125\n'],
  ['with exponents and a Unicode minus', 'x,y\n15E-1,\u22122.5e-1\n\u22122e+1,1.25e-1\n'],
  ['with units', 'x,y\n1.5,-90deg\n-20,0.785398 rad\n'],
  ['with a unit in the header', 'x,y (deg)\n1.5,-90\n-20,45\n'],
  ['with a header as NumPy writes it', '# x,y\n1.5,-0.25\n-20,0.125\n'],
  ['with raw patterns', 'x,y\n0x000c,0xC000\n0xff60,0x2000\n'],
  ['with hexadecimal floats', 'x,y (deg)\n0x1.8p+0,-0x1.68p6\n-0x14p0,0x2dp0\n'],
  ['as JSON Lines', '{"x": 1.5, "Y": "-90deg"}\n\n{"in": {"x": -2e1, "y": 0.125}}\n'],
])('a file %s', async (_, content) => expect(await read(content)).toEqual(['1.5 -0.25', '-20 0.125']));

test.each([
  ['x,y\n1,0\n5000,0\n', /line 3, column 1: x: "5000" is out of range/],
  ['x,y\n1,45\n', /line 2, column 2: y: "45" is out of range/],
  ['x,y\n#N/A,0\n1,0\n', /line 2, column 1: x: "#N\/A" is not a number/],
  ['#DIV/0!,0\n1,0\n', /neither a header/],
  ['x,y\n1,\n', /line 2, column 2: there is no value for y/],
  ['x,y\n1,5,0,25\n', /line 2: it has 4 values, but the table has 2 columns/],
  ['x;y\n1.125;0\n', /line 2, column 1: x: "1.125" could be 1.125 or 1125/],
  ['x\ty\n1,125\t0\n', /could be 1.125 or 1125/],
  ['x,y\n1e999999999,0\n', /exponent .* is too large/],
  ['x,x,y\n1,1,0\n', /two columns called x/],
  ['a,b\n1,0\n', /"a,b" is neither a header that names x, y/],
  ['1,oops\n1,0\n', /"1,oops" is neither a header/],
  ['x,y\n"1,0\n', /never closed/],
  ['x,y\n', /no rows/],
  ['{"x": 1}\n', /line 1: There is no value for y/],
  ['{"x": 1,\n', /is not JSON/],
  ['PK\x03\x04', /workbook/],
  [`x,y\n${'1'.repeat(200_000)}`, /line 2: it is longer than/],
])('bad file %# is refused', (content, message) => expect(read(content)).rejects.toThrow(message));

test('--decimal settles a doubt, and so does an earlier value', async () => {
  expect(await read('x;y\n1.125;0\n', 'point')).toEqual(['1.125 0']);
  expect(await read('x;y\n0.5;0\n1.125;0\n')).toEqual(['0.5 0', '1.125 0']);
});

test.each([
  [findCore('sop'), 'x;c\n1,2;3,100\n', { x: '1 2 0 0', c: '3 100 0 0' }],
  [findCore('rns:channels', { CHANNELS: 2 }), 'a,b\n"1,2","(3,4)"\n', { a: '(1,2)', b: '(3,4)' }],
])('a comma in a list is no decimal mark', async (listed, content, expected) => {
  const [path, [first]] = [join(scratch(), 'data'), listed.operations];
  writeFileSync(path, content);
  const { value } = await readOperands(listed, first, path)[Symbol.asyncIterator]().next();
  expect(exactValues(first.inputs, value)).toMatchObject(expected);
});

test.each([
  ['decimal-log', 'sNaN\n', { x: 'sNaN' }],
  ['float:add32', 'sNaN,0x1.8p1\n', { a: 'NaN', b: '3' }],
  ['sop', '1 2 3,[4 5]\n', { x: '1 2 3 0', c: '4 5 0 0' }],
  ['rns:channels', '(1,2,3,4);(5,6,7,8)\n', { a: '(1,2,3,4)', b: '(5,6,7,8)' }],
])('without a header, %s reads a first row of %j', async (id, content, expected) => {
  const [path, unit] = [join(scratch(), 'data'), findCore(id)];
  writeFileSync(path, content);
  const { value } = await readOperands(unit, unit.operations[0], path)[Symbol.asyncIterator]().next();
  expect(exactValues(unit.operations[0].inputs, value)).toMatchObject(expected);
});

test.each([
  ['float:add32', 'a,b,Rounding\n1,2,up\n3,4,up\n', [/column rounding, which add of float:add32 does not read/]],
  ['float:add32', '{"a": 1, "b": 2, "rounding": "up"}\n', [/column rounding/]],
  ['float:binary32', 'op,a,b,rounding\nmul,1,2,up\n', [/column op.*with --op/]],
  ['float:binary32', 'a,b,rounding,result,note\n1,2,up,3,fine\n', []],
])('%s warns once of each input in %j that it does not read', async (id, content, expected) => {
  const [path, unit, warnings] = [join(scratch(), 'data'), findCore(id), []];
  writeFileSync(path, content);
  for await (const _ of readOperands(unit, unit.operations[0], path, undefined, (text) => warnings.push(text)));
  expect(warnings).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});
