import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findCore } from '@shiftadd/golden';
import { describe, expect, test } from 'vitest';
import {
  allBoards,
  clockSettings,
  fastestBaud,
  loadBoard,
  nearestClock,
  pinsOf,
  refusal,
  solveBaud,
  topDesign,
  usableClocks,
} from '../src/index.ts';

const pins = (board) => Object.fromEntries(pinsOf(board.family, board.constraintText));
const between = (value, min, max) => value >= min - 1e-9 && value <= max + 1e-9;

describe('the boards', () => {
  test.each([
    ['ulx3s-12f', 'G2 M1 L4'],
    ['ulx3s-25f', 'G2 M1 L4'],
    ['ulx3s-45f', 'G2 M1 L4'],
    ['ulx3s-85f', 'G2 M1 L4'],
    ['icebreaker', '35 6 9'],
    ['ice40-hx8k', 'J3 B10 B12'],
    ['ecp5-evn', 'A10 P2 P3'],
    ['colorlight-i5', 'P3 H18 J17'],
    ['orangecrab-25f', 'A9 N17 M18'],
    ['orangecrab-85f', 'A9 N17 M18'],
    ['icesugar', '35 4 6'],
  ])('%s has clock, RX and TX on %s', (name, expected) => {
    const board = loadBoard(name);
    const { clk_in, uart_rx, uart_tx } = pins(board);
    expect([board.name, `${clk_in} ${uart_rx} ${uart_tx}`]).toEqual([name, expected]);
    expect(board.constraintText).toMatch(/-pullup yes uart_rx|"uart_rx".*PULLMODE=UP/);
  });

  test('no pin that reloads the FPGA or cuts its power is driven', () => {
    for (const pin of ['M4', 'G16']) expect(Object.values(pins(loadBoard('ulx3s-85f')))).not.toContain(pin);
    expect(Object.values(pins(loadBoard('orangecrab-25f')))).not.toContain('V17');
  });

  test("the evaluation board's LEDs are in a 2.5 V bank", () => {
    expect(loadBoard('ecp5-evn').constraintText).toContain('"led[0]" IO_TYPE=LVCMOS25');
  });

  test.each([
    ['icebreaker', 1],
    ['icesugar', 1],
    ['ice40-hx8k', 0],
  ])('the PLL of %s has PAD=%i', (name, pad) => {
    const board = loadBoard(name);
    const request = { carrier: board, clock: nearestClock(board, 48), bufferBits: 9, simulated: false, defines: [] };
    expect(topDesign(findCore('atan2'), request).design.files['shiftadd_top.v']).toContain(`.PAD(${pad})`);
  });

  test('UART pins can be moved, but only to a free pin', () => {
    expect(pins(loadBoard('ecp5-evn', { uartTx: 'k2' }))).toMatchObject({ uart_rx: 'P2', uart_tx: 'K2' });
    expect(pins(loadBoard('icebreaker', { uartRx: '9', uartTx: '6' }))).toMatchObject({ uart_rx: '9', uart_tx: '6' });
    expect(() => loadBoard('icebreaker', { uartRx: '35' })).toThrow('both clk_in and uart_rx');
    expect(() => loadBoard('ecp5-evn', { uartRx: 'K2"; BLOCK' })).toThrow('is not a pin');
  });

  test('a refusal names what is needed and the boards that have it', () => {
    const needs = { luts: 9000, ffs: 100, dsps: 0, brams: 1 };
    const { message, fix } = refusal(findCore('atan2'), loadBoard('icebreaker'), {
      ice40: needs,
      ecp5: { ...needs, dsps: 40 },
    });
    expect(message).toContain("9000 LUTs of the chip's 5280");
    expect(fix).toBe('These boards have room: ecp5-evn, orangecrab-85f, ulx3s-45f, ulx3s-85f.');
  });
});

describe("a user's board file", () => {
  const shipped = JSON.parse(readFileSync(new URL('../../../boards/icebreaker.json', import.meta.url), 'utf8'));
  const PINS = 'set_io clk_in 35\r\nset_io -nowarn uart_rx 2 # in\r\nset_io uart_tx 3\r\n';

  function save(changes, constraints = PINS, encode = (text) => text) {
    const folder = mkdtempSync(join(tmpdir(), 'shiftadd-'));
    writeFileSync(join(folder, 'my pins.pcf'), constraints);
    const board = {
      ...shipped,
      name: 'mine',
      constraints: 'my pins.pcf',
      leds: { count: 0, activeLow: false },
      ...changes,
    };
    writeFileSync(join(folder, 'mine.json'), encode(JSON.stringify(board)));
    return join(folder, 'mine.json');
  }

  test('works by path, as Windows saves it too', () => {
    expect(pins(loadBoard(save({})))).toEqual({ clk_in: '35', uart_rx: '2', uart_tx: '3' });
    expect(loadBoard(save({}, PINS, (text) => Buffer.from(`\ufeff${text}`, 'utf16le'))).name).toBe('mine');
  });

  test.each([
    [{ formatVersion: 2 }, /formatVersion: this release of shiftadd reads version 1/],
    [{ name: '../up' }, /name: use up to 40/],
    [{ clock: { inputMHz: 12, targetMHz: 40 } }, /clock.pllInput/],
    [{ fpga: { device: 'xc7', package: 'a' } }, /fpga.device/],
    [{ colour: 'red' }, /colour/],
    [{ leds: { count: 1, activeLow: true } }, /no pin for led\[0\]/],
    [{ constraints: 'none.pcf' }, /Cannot read the constraint file/],
  ])('is refused with %o', (changes, message) => expect(() => loadBoard(save(changes))).toThrow(message));

  test('of format version 1 still opens', () => {
    expect(loadBoard(new URL('formats/board-1.json', import.meta.url).pathname)).toMatchObject({
      name: 'icebreaker',
      family: 'ice40',
    });
  });
});

describe.each(allBoards().map((board) => [board.name, board]))('the clocks of %s', (_, board) => {
  const input = board.clock.inputMHz;

  test("keep within the PLL's limits", () => {
    const settings = clockSettings(board).filter(({ pll }) => pll);
    expect(settings.length).toBeGreaterThan(20);
    for (const { mhz, pll } of settings) {
      const isIce40 = board.family === 'ice40';
      const detector = input / (isIce40 ? pll.DIVR + 1 : pll.CLKI_DIV);
      const vco = detector * (isIce40 ? pll.DIVF + 1 : pll.CLKFB_DIV * pll.CLKOP_DIV);
      expect(vco / (isIce40 ? 2 ** pll.DIVQ : pll.CLKOP_DIV)).toBeCloseTo(mhz);
      expect(detector).toBeGreaterThanOrEqual(10);
      expect(
        isIce40 ? between(vco, 533, 1066) && between(mhz, 16, 275) : between(vco, 400, 800) && pll.CLKFB_DIV <= 80,
      ).toBe(true);
    }
  });

  test('each make a baud rate within 0.4%', () => {
    for (const { mhz } of usableClocks(board)) {
      const { baud, bits, step } = fastestBaud(mhz * 1e6, board.link.bauds);
      expect(Math.abs((mhz * 1e6 * step) / 2 ** bits / baud - 1)).toBeLessThanOrEqual(0.004);
    }
  });
});

test.each([
  ['icebreaker', 36, { DIVR: 0, DIVF: 47, DIVQ: 4, FILTER_RANGE: 1 }],
  ['icebreaker', 30, { DIVR: 0, DIVF: 79, DIVQ: 5, FILTER_RANGE: 1 }],
  ['icebreaker', 12, undefined],
  ['ulx3s-25f', 75, { CLKI_DIV: 1, CLKFB_DIV: 3, CLKOP_DIV: 8 }],
  ['ulx3s-25f', 60, { CLKI_DIV: 2, CLKFB_DIV: 5, CLKOP_DIV: 10 }],
])('%s near %i MHz', (name, mhz, pll) => expect(nearestClock(loadBoard(name), mhz).pll).toEqual(pll));

test('a clock far from any that the PLL makes is refused', () => {
  expect(() => nearestClock(loadBoard('icebreaker'), 3)).toThrow('cannot make a clock near 3 MHz');
});

test('too few clocks per bit fall back to a slower rate', () => {
  expect(solveBaud(18e6, 3e6)).toBeUndefined();
  expect(fastestBaud(18e6, [115_200, 3e6, 1e6]).baud).toBe(1e6);
});
