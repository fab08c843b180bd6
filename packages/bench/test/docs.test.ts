import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { RESULTS_FILE, ROOT, renderDocs } from '../src/docs/pages.ts';
import { readResults } from '../src/results.ts';

const results = readResults(RESULTS_FILE);
const pages = Object.entries(renderDocs(results)).filter(([path]) => path.endsWith('.md'));

test.each(pages)(
  '%s agrees with the specs and the results file ("pnpm figures --docs"), and its links lead somewhere',
  (path, text) => {
    expect(readFileSync(join(ROOT, path), 'utf8')).toBe(text);
    const links = [...text.matchAll(/\]\((?!https?:)([\w./-]+)(?:#[\w-]+)?\)/g)].map(([, target]) => target);
    expect(links.filter((target) => !existsSync(join(ROOT, dirname(path), target)))).toEqual([]);
  },
);

test('no published row has a wrong result', () => {
  expect(results.rows.filter((row) => row.mismatches + row.contractViolations > 0).map(({ label }) => label)).toEqual(
    [],
  );
});
