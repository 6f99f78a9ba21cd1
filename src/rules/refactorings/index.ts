import type { Program } from '../../semantics';
import type { Refactoring } from '../rule';
import { isEditable } from '../run';
import { chainToTie } from './chain-to-tie';
import { flipQueue } from './flip-queue';
import { generateOperators } from './generate-operators';
import type { Refactor } from './request';
import { switchContainer } from './switch-container';
import { toFunctor } from './to-functor';

const REFACTORS: readonly Refactor[] = [generateOperators, chainToTie, flipQueue, toFunctor, switchContainer];

/** `fields` are the user's choice, in order, for the refactorings that offer one. */
export function refactoringsAt(program: Program, offset: number, fields?: readonly string[]): Refactoring[] {
  return REFACTORS.flatMap((refactor) => [...refactor({ program, offset, fields })]).filter(isEditable);
}
