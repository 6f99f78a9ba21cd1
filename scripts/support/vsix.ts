import { createVSIX } from '@vscode/vsce';
import manifest from '../../package.json';
import { PROJECT_ROOT } from './folders';
import { runVisibly } from './processes';

export function buildForRelease(): void {
  runVisibly('node', ['esbuild.js', '--production'], PROJECT_ROOT);
}

/** Builds the bundles and packs them as an extension. */
export async function packageExtension(vsix: string): Promise<void> {
  buildForRelease();
  await createVSIX({
    cwd: PROJECT_ROOT,
    packagePath: vsix,
    dependencies: false,
    allowMissingRepository: true,
    // The marketplace needs absolute links, which can be made only from the address of a repository.
    rewriteRelativeLinks: 'repository' in manifest,
  });
}
