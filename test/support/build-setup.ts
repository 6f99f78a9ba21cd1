import { buildForRelease } from '../../scripts/support/vsix';

export function setup(): void {
  buildForRelease();
}
