import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exactValues, findCore } from '@shiftadd/golden';
import { describe, expect, test } from 'vitest';
import { readMatrices } from '../src/files/matrix-file.ts';
import { scratch, shiftadd } from './helpers.ts';

async function read(content, id = 'qr-mimo:2x2', decimal = undefined) {
  const core = findCore(id);
  const [operation] = core.operations;
  const path = join(scratch(), 'matrix.txt');
  writeFileSync(path, content);
  const matrices = [];
  for await (const record of readMatrices(core, operation, operation.matrices.input, path, decimal))
    matrices.push(Object.values(exactValues(operation.inputs, record)).join(' '));
  return matrices;
}

const H = '1+2i 0.5+0i 0-1i -3-0.25i';

test.each([
  ['CSV', '1+2i,0.5\n-i,-3-0.25i\n'],
  ['a spreadsheet', '\ufeffsep=;\r\nChannel 1;\r\n1+2i;0,5\r\n-i;"-3-0,25i"\r\n;\r\n'],
  ['UTF-16', Buffer.from('\ufeff1+2i\t0.5\r\n-1i\t-3-0.25i', 'utf16le')],
  ['NumPy', '# channel\n (1.0e+00+2.0e+00j)  (5.0e-01+0.0e+00j)\n (0.0e+00-1.0e+00j)  (-3.0e+00-2.5e-01j)\n'],
  ['pandas', ',0,1\n0,(1+2j),(0.5+0j)\n1,-1j,(-3-0.25j)\n'],
  ['pandas without an index', '0,1\n(1+2j),(0.5+0j)\n-1j,(-3-0.25j)\n'],
  ['R', '"","V1","V2"\n"1",1+2i,0.5+0i\n"2",0-1i,-3-0.25i\n'],
  ['labels', 'antenna,tx0,tx1\nrx0,1 + 2i,0.5\nrx1,-i,-3 - 0.25i\n'],
  ['one row', '1+2i,0.5,-i,-3-0.25i\n'],
  ['a header of ports', 'Channels\nnote,H11,h10,h01,h00\n"two\nlines",-3-0.25i,-i,0.5,1+2i\n'],
  ['JSON', '[\n  ["1+2i", 0.5],\n  ["-1j", {"re": -3, "im": -0.25}]\n]\n'],
  ['JSON with a name', '{"note": "a ] b", "H": [["1+2i", 0.5], ["-i", "-3-0.25i"]]}'],
  ['a flat JSON list', '["1+2i", 0.5, "-i", "-3-0.25i"]'],
  ['Python', '[[(1+2j), 0.5], [-1j, (-3-0.25j)]]'],
  ['the output of run', '{"in":{"h00":"1+2i","h01":"0.5+0i","h10":"0-1i","h11":"-3-0.25i"},"out":{},"flags":[]}'],
])('a matrix from %s', async (_, content) => expect(await read(content)).toEqual([H]));

test.each([
  '0,1\n2,3\n\n4,5\n6,7',
  '0,1\n2,3\n4,5\n6,7',
  '0,1,2,3\n4,5,6,7',
  '[[[0,1],[2,3]],[[4,5],[6,7]]]',
  '[[0,1],[2,3]]\n[[4,5],[6,7]]',
])('two matrices from %j', async (content) =>
  expect(await read(content)).toEqual(['0+0i 1+0i 2+0i 3+0i', '4+0i 5+0i 6+0i 7+0i']),
);

test.each([
  ['1,2\n3,4,5\n', /line 2: the row has 3 values, but H is 2x2/],
  ['1,2\n3,4\n5,6\n', /line 3: the matrix that ends here has 3 rows/],
  ['1,2\n\n3,4\n', /line 2: the matrix that ends here has 1 row/],
  ['1,2\n3,x\n1,2\n3,4', /line 2: value 2: "x" is not a complex number/],
  ['1,2\n,4\n', /line 2: value 1: "" is not/],
  ['1,20\n3,4\n', /line 1: value 2: "20" is out of range/],
  ['1,"2\n3,4\n', /opens a quote/],
  ['h00,h01,h10,h11\n1,2,3,4,5\n', /line 2: it has 5 values/],
  ['only words\n', /has no matrix/],
  ['[]', /has no matrix/],
  ['[[1,2],[3]]', /row 2 has 1 value/],
  ['[[1,2],[3,4],[5,6]]', /has 3 rows/],
  ['[[1,2],\n[3,4]', /line 2: the JSON that ends here is not well formed/],
  ['[[1,null],[3,4]]', /h01: "null" is not/],
  ['{"h00": 1}', /no value for h01/],
  ['['.repeat(5000), /too deep/],
])('fault %# is named', (content, message) => expect(read(content)).rejects.toThrow(message));

test('a value that reads two ways needs --decimal', async () => {
  const content = '1,250\t0\t0\t0\n0\t0\t0\t0\n';
  await expect(read(content, 'fp-givens:rotator-ieee')).rejects.toThrow('could be 1.250 or 1250');
  expect(await read(content, 'fp-givens:rotator-ieee', 'comma')).toEqual(['1.25 0 0 0 0 0 0 0']);
});

describe.concurrent('run', () => {
  test('prints the factors as matrices', async () => {
    const { code, stdout } = await shiftadd('run svd:2x2 --input -', { stdin: '0.125,0.25\n0.375,0.5\n' });
    expect(code).toBe(0);
    expect(stdout).toContain('singular values =\n  0.68314  0.04575\nU =\n  0.40454  -0.91449\n  0.91449   0.40454\n');
  });

  test('takes a header of ports, and keeps the form of --json', async () => {
    const { stdout } = await shiftadd('run svd:2x2 --input - --json', { stdin: 'a00,a01,a10,a11\n0.25,0,0,-0.5\n' });
    expect(JSON.parse(stdout)).toMatchObject({ in: { a11: '-0.5' }, out: { s0: '0.5', s1: '0.25' }, flags: [] });
  });
});
