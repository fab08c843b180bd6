import {
  type Core,
  type CoreSpec,
  configureFromParameters,
  LinkError,
  quoted,
  totalWidth,
  UsageError,
} from '@shiftadd/golden';
import type { Identity } from '@shiftadd/rtl';

const FLASH_AGAIN = 'Flash the board again with this release, or use the release that built it.';

/** The core that a board says it runs. Fails unless our model of it is the one that the board was built for. */
export function recognise(identity: Identity, specs: readonly CoreSpec[]): Core {
  const spec = specs.find(({ name }) => name === identity.core);
  if (!spec) {
    throw new LinkError(
      `The board runs ${quoted(identity.core)}, a core that is not known here.`,
      'Run shiftadd in the project that has that core, or flash another.',
    );
  }
  if (spec.revision !== identity.revision) {
    throw new LinkError(
      `The board runs revision ${identity.revision} of ${spec.name}, and this model is of revision ${spec.revision}.`,
      FLASH_AGAIN,
    );
  }
  let core: Core;
  try {
    core = configureFromParameters(spec, identity.parameters);
  } catch (error) {
    throw error instanceof UsageError
      ? new LinkError(`The board's ${spec.name} is not ours. ${error.message}`, FLASH_AGAIN)
      : error;
  }
  if (totalWidth(core.inputs) !== identity.operandBits || totalWidth(core.outputs) !== identity.resultBits) {
    throw new LinkError(`The board's ${spec.name} has other ports than ours.`, FLASH_AGAIN);
  }
  return core;
}

export function requireSameCore(running: Core, wanted: Core): void {
  const sameParameters = Object.entries(wanted.parameters).every(([name, value]) => running.parameters[name] === value);
  if (running.spec.name === wanted.spec.name && sameParameters) return;
  throw new LinkError(
    `The board runs ${running.label}, not ${wanted.label}.`,
    `Name ${running.label} to use it as it is, or run "shiftadd flash ${wanted.label}" first.`,
  );
}
