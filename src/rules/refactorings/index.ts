import type { Program } from '../../semantics';
import type { Refactoring } from '../rule';

export function refactoringsAt(program: Program, offset: number, fields?: readonly string[]): Refactoring[] {
  return program && offset && fields ? [] : [];
}
