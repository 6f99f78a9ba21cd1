import type { LibraryModule } from '../../binding';
import { NUMBER_CONVERSIONS } from './conversions';
import { STRING_TYPE } from './string';
import { STRING_VIEW_TYPE } from './string-view';

export const STRINGS: LibraryModule = { types: [STRING_TYPE, STRING_VIEW_TYPE], functions: NUMBER_CONVERSIONS };
