import { memoize } from '../memo';
import type { Program } from '../model';
import { algorithmUses } from './algorithms';
import { containerUses } from './containers';
import type { Use } from './model';

export const usesOf = memoize((program: Program): readonly Use[] => [
  ...containerUses(program),
  ...algorithmUses(program),
]);
