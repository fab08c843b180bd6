import { quoted, UsageError } from '@shiftadd/golden';
import type { Family } from './devices.ts';

/** Matches the line that places a port; the groups are the text before the pin, the port, and the pin. */
const PLACEMENT: Record<Family, RegExp> = {
  ice40: /^([ \t]*set_io[ \t]+(?:-(?:pullup|pullup_resistor)[ \t]+\S+[ \t]+|--?[\w-]+[ \t]+)*(\S+)[ \t]+)(\w+)/gm,
  ecp5: /^([ \t]*LOCATE\s+COMP\s+"([^"]+)"\s+SITE\s+")(\w+)/gim,
};

/** Pins by port name. */
export function pinsOf(family: Family, constraints: string): Map<string, string> {
  return new Map([...constraints.matchAll(PLACEMENT[family])].map(([, , port = '', pin = '']) => [port, pin]));
}

/** The same constraints with some ports on other pins. */
export function movePins(
  family: Family,
  constraints: string,
  moves: Readonly<Record<string, string | undefined>>,
): string {
  for (const pin of Object.values(moves)) {
    if (pin !== undefined && !/^[A-Za-z]{0,2}\d{1,3}$/.test(pin)) {
      throw new UsageError(`${quoted(pin)} is not a pin.`, 'Name a package pin, such as 12 or K2.');
    }
  }
  const moved = constraints.replace(
    PLACEMENT[family],
    (_, before: string, port: string, pin: string) => before + (moves[port]?.toUpperCase() ?? pin),
  );
  const users = new Map<string, string>();
  for (const [port, pin] of pinsOf(family, moved)) {
    if (users.has(pin))
      throw new UsageError(`Pin ${pin} would carry both ${users.get(pin)} and ${port}.`, 'Choose a free pin.');
    users.set(pin, port);
  }
  return moved;
}
