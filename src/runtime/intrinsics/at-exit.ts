import { functionType, INT, pointerTo, VOID } from '../../semantics';
import type { LibraryModule } from '../binding/binding';
import type { FunctionValue } from '../values/function-value';

export const AT_EXIT: LibraryModule = {
  functions: {
    atexit: ({ kit, args: [handler] }) =>
      handler &&
      kit.native(INT, [kit.owned(handler, pointerTo(functionType(VOID, [])))], (run: FunctionValue) => {
        kit.machine.exitHandlers.push(() => run([], null));
        return 0;
      }),
  },
};
