import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A USB device that may be a programming cable. */
export interface Probe {
  readonly bus: number;
  readonly address: number;
  /** Like `0403:6010`. */
  readonly id: string;
  /** Maker, serial number and product, as far as they are known. */
  readonly description: string;
}

const SYSFS_USB = '/sys/bus/usb/devices';

/** Only the first three fields of a row of `--scan-usb` split safely; the rest can be blank or hold spaces. */
export function parseScan(output: string): Probe[] {
  return [...output.matchAll(/^\s*(\d+)\s+(\d+)\s+0x([\da-f]{4}):0x([\da-f]{4})\s*(.*)$/gim)].map(
    ([, bus, address, vendor, product, rest = '']) => ({
      bus: Number(bus),
      address: Number(address),
      id: `${vendor}:${product}`.toLowerCase(),
      description: rest.trim().replace(/\s+/g, ' '),
    }),
  );
}

/** Linux lists every device without any permission, including those that the loader's scan leaves out. */
export function probesInSysfs(root = SYSFS_USB): Probe[] {
  if (!existsSync(root)) return [];
  return readdirSync(root).flatMap((entry) => {
    const field = (name: string): string => {
      try {
        return readFileSync(join(root, entry, name), 'utf8').trim();
      } catch {
        return '';
      }
    };
    if (!field('idVendor')) return [];
    const description = ['manufacturer', 'serial', 'product'].map(field).filter(Boolean).join(' ');
    return {
      bus: Number(field('busnum')),
      address: Number(field('devnum')),
      id: `${field('idVendor')}:${field('idProduct')}`,
      description,
    };
  });
}

export function mergeProbes(...lists: (readonly Probe[])[]): Probe[] {
  return [...new Map(lists.flat().map((probe) => [`${probe.bus}:${probe.address}`, probe])).values()];
}

export function describeProbe({ bus, address, id, description }: Probe): string {
  return `${bus}:${address} (${id} ${description})`.replace(' )', ')');
}

/** The node that the loader opens on Linux. */
export function usbNode({ bus, address }: Probe): string {
  return `/dev/bus/usb/${`${bus}`.padStart(3, '0')}/${`${address}`.padStart(3, '0')}`;
}
