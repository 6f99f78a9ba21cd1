import type { LibraryModule } from '../../binding';
import { CHARCONV } from './charconv';
import { NUMBER_CONVERSIONS } from './conversions';
import { STRING_TYPE } from './string';
import { STRING_VIEW_TYPE } from './string-view';

export const STRINGS: readonly LibraryModule[] = [
  { types: [STRING_TYPE, STRING_VIEW_TYPE], functions: NUMBER_CONVERSIONS },
  CHARCONV,
];
