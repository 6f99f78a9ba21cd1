/** The entry of `stl-lens`, and of the threads that it starts. */
import { isMainThread } from 'node:worker_threads';
import { causeOf, EXIT, Failure, isDebugging } from './failure';
import { runCommandLine } from './program';
import { runThreadTask } from './thread-tasks';

const finished = isMainThread ? runCommandLine(process.argv.slice(2)) : runThreadTask();

finished.then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    process.stderr.write(`stl-lens: ${error instanceof Failure ? '' : 'internal error: '}${causeOf(error)}\n`);
    if (isDebugging && error instanceof Error) process.stderr.write(`${error.stack}\n`);
    process.exitCode = EXIT.failure;
  },
);
