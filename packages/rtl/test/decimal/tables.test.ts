import { expect, test } from 'vitest';
import { decimalTableFiles } from '../../scripts/decimal-tables.ts';

test.each(Object.entries(decimalTableFiles()))('%s is what its generator writes', async (path, text) => {
  await expect(text).toMatchFileSnapshot(`../../hdl/decimal/${path}`);
});
