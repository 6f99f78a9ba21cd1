import type { LibraryModule } from '../../binding';
import { getline } from './extraction';
import { FILE_STREAM_TYPE, STANDARD_STREAMS, STREAM_BUFFER_TYPE, STREAM_TYPE } from './iostream';
import { MANIPULATOR_FUNCTIONS, MANIPULATOR_TYPE, PLAIN_MANIPULATORS } from './manipulators';
import { quoted, QUOTED_TYPE } from './quoted';
import { FILE_TYPE, STDIO_FUNCTIONS, STDIO_GLOBALS } from './stdio';

export const STREAMS: LibraryModule = {
  types: [STREAM_TYPE, STREAM_BUFFER_TYPE, FILE_STREAM_TYPE, MANIPULATOR_TYPE, QUOTED_TYPE, FILE_TYPE],
  functions: { ...MANIPULATOR_FUNCTIONS, ...STDIO_FUNCTIONS, getline, quoted },
  globals: { ...STANDARD_STREAMS, ...PLAIN_MANIPULATORS, ...STDIO_GLOBALS },
};
