import { z } from 'zod';

export const PROTOCOL_VERSION = 1;

/** What a board says about itself. Later releases may add fields, which older hosts pass over. */
export const identitySchema = z.object({
  core: z.string(),
  revision: z.int(),
  parameters: z.record(z.string(), z.int()),
  /** A hash of everything that went into the build. */
  build: z.string(),
  board: z.string(),
  clockHz: z.int().positive(),
  baud: z.int().positive(),
  simulated: z.boolean(),
  operandBits: z.int().positive(),
  resultBits: z.int().positive(),
  /** The most request bytes that the harness can hold. */
  bufferBytes: z.int().positive(),
  /** The most bytes that the board's bridge can have on their way, in either direction. */
  bridgeBytes: z.int().positive().optional(),
});

export type Identity = z.infer<typeof identitySchema>;

/** The payload of the reply to Identify. */
export function encodeIdentity(identity: Identity): Buffer {
  return Buffer.concat([Buffer.of(PROTOCOL_VERSION), Buffer.from(JSON.stringify(identity))]);
}
