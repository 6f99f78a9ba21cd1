/** The parts of `<cstdlib>` and `<cassert>` that end a program or draw random numbers. */
import { INT, textOf, UNSIGNED, VOID } from '../../../semantics';
import { aborted, Exit, type Binder, type Binders } from '../../binding';
import { GlibcRand } from '../random/engines';
import { constantOf, given, INT_VALUE, signature, takes } from '../support';

const RAND_MAX = 2 ** 31 - 1;

const assert: Binder = ({ kit, args: [condition], span }) =>
  condition &&
  kit.native(VOID, [kit.condition(condition)], (holds: number) => {
    if (!holds) throw aborted(`This assertion failed: ${textOf(kit.machine.program, span)}`);
  });

function ending(message: string): Binder {
  return signature(VOID, [], () => {
    throw aborted(message);
  });
}

export const PROGRAM_FUNCTIONS: Binders = {
  assert,
  abort: ending('The program called abort().'),
  terminate: ending('The program called std::terminate().'),
  __builtin_unreachable: ending('The program reached __builtin_unreachable().'),
  exit: signature(VOID, [INT_VALUE], (status: number) => {
    throw new Exit(status);
  }),
  rand: given(({ kit }) => {
    const generator = kit.machine.state(GlibcRand);
    return signature(INT, [], () => generator.next());
  }),
  srand: given(({ kit }) =>
    signature(VOID, [takes(UNSIGNED)], (seed: number) => kit.machine.state(GlibcRand).seed(seed)),
  ),
};

export const PROGRAM_CONSTANTS: Binders = {
  RAND_MAX: constantOf(INT, RAND_MAX),
  EXIT_SUCCESS: constantOf(INT, 0),
  EXIT_FAILURE: constantOf(INT, 1),
};
