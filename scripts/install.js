// Installs the dependencies unless they are there, so that `npm start` and `npm test` work in a fresh clone.
// It runs before anything is installed, and so uses nothing but Node.
const { execSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');

function installedVersion(name) {
  const manifest = path.join(root, 'node_modules', name, 'package.json');
  return fs.existsSync(manifest) ? JSON.parse(fs.readFileSync(manifest, 'utf8')).version : undefined;
}

const pinned = Object.entries(require('../package.json').devDependencies);
if (pinned.some(([name, version]) => installedVersion(name) !== version)) {
  console.log('Installing the dependencies.');
  // Unlike `npm ci`, this keeps node_modules/.cache, where the workbench is.
  execSync('npm install --no-save --include=dev --ignore-scripts --no-audit --no-fund', {
    cwd: root,
    stdio: 'inherit',
  });
}
