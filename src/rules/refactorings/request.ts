import type { ContainerUse, Program } from '../../semantics';
import type { Span } from '../../syntax';
import { containerUsesOf } from '../analysis/uses';
import type { Refactoring } from '../rule';

export interface Request {
  readonly program: Program;
  /** The cursor, in the file under study. */
  readonly offset: number;
  readonly fields?: readonly string[];
}

export type Refactor = (request: Request) => Iterable<Refactoring | undefined>;

export function isAtCursor({ program, offset }: Request, { file, start, end }: Span): boolean {
  return file === program.main.path && start <= offset && offset <= end;
}

/** The innermost container whose type or variable the cursor is on. */
export function containerAtCursor(request: Request): ContainerUse | undefined {
  const uses = containerUsesOf(request.program).filter(
    (use) => use.templateArguments.length > 0 && use.label.startsWith('std::'),
  );
  return (
    uses.findLast(({ span }) => isAtCursor(request, span)) ??
    uses.find(({ variables }) => variables.some(({ declaration }) => isAtCursor(request, declaration.span)))
  );
}
