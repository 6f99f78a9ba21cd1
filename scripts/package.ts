import path from 'node:path';
import { PROJECT_ROOT } from './support/folders';
import { runScript } from './support/script';
import { packageExtension } from './support/vsix';

runScript(() => packageExtension(path.join(PROJECT_ROOT, 'stl-lens.vsix')));
