import { choice } from './choice.ts';
import type { Format } from './format.ts';

/** What people, IEEE 754, RISC-V and Berkeley TestFloat call the directions, in lower case and without separators. */
const SPELLINGS: Readonly<Record<string, readonly string[]>> = {
  'ties-even': ['nearest', 'nearesteven', 'tieseven', 'roundtiestoeven', 'rne', 'neareven'],
  'ties-away': ['nearestaway', 'tiesaway', 'roundtiestoaway', 'rmm', 'nearmaxmag'],
  zero: ['towardzero', 'towardszero', 'truncate', 'roundtowardzero', 'rtz', 'minmag'],
  up: ['ceiling', 'roundtowardpositive', 'rup', 'max'],
  down: ['floor', 'roundtowardnegative', 'rdn', 'min'],
};

/** A rounding direction out of `names`, which can also be typed by its other common names. */
export function roundingChoice(names: readonly string[], width: number): Format {
  const format = choice(names, width);
  return {
    ...format,
    parse(text: string): bigint {
      const spelling = text.toLowerCase().replace(/[\s_-]/g, '');
      return format.parse(names.find((name) => SPELLINGS[name]?.includes(spelling)) ?? text);
    },
  };
}
