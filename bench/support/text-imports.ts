// The core imports its pages and lessons as text, as esbuild.js arranges for the bundles. Import this before it.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

for (const ending of ['.md', '.cpp']) {
  createRequire(__filename).extensions[ending] = (module, file) => (module.exports = readFileSync(file, 'utf8'));
}
