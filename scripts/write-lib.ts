// Writes the package's entry points and their declarations. They are committed, since an install runs no build.
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';

const ENTRIES = ['index', 'golden'];
const HEADER = '// Written by "pnpm lib". Do not edit.\n';

const bundle = await rollup({
  input: Object.fromEntries(ENTRIES.map((entry) => [entry, `src/${entry}.ts`])),
  plugins: [dts({ compilerOptions: { paths: { '@shiftadd/*': [resolve('packages/*/src/index.ts')] } } })],
  treeshake: { moduleSideEffects: false },
  onwarn: () => {},
});
const { output } = await bundle.generate({ entryFileNames: '[name].d.ts', chunkFileNames: 'shared.d.ts' });
const files = new Map(output.map((chunk) => [chunk.fileName, 'code' in chunk ? chunk.code : '']));

for (const entry of ENTRIES) {
  const names = Object.keys(await import(`../src/${entry}.ts`)).sort();
  files.set(
    `${entry}.js`,
    `import './register.js';\n\nexport const {\n  ${names.join(',\n  ')},\n} = await import('../src/${entry}.ts');\n`,
  );
}

for (const [name, text] of files) {
  const path = `lib/${name}`;
  if (!process.argv.includes('--check')) writeFileSync(path, HEADER + text);
  else if (readFileSync(path, 'utf8') !== HEADER + text) throw new Error(`${path} is out of date. Run "pnpm lib".`);
}
