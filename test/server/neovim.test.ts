import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { CLI } from '../../scripts/support/folders';
import { execute, findProgram } from '../../scripts/support/processes';
import { BROKEN_SET } from '../support/programs';
import { projectWith } from '../support/project';
import { isAvailable } from '../support/requirements';

const hasNeovim = isAvailable(findProgram('nvim') !== undefined, 'Neovim', 'Install it so that nvim is on the PATH.');

describe.skipIf(!hasNeovim)('Neovim as the client', () => {
  it('gets the diagnostic, and its fix clears it', async () => {
    const folder = projectWith({ 'a.cpp': BROKEN_SET });
    const args = ['--clean', '--headless', '-n', 'a.cpp', '-c', 'lua dofile(vim.env.SCRIPT)'];
    const env = {
      NODE: process.execPath,
      STL_LENS: CLI,
      SCRIPT: path.join(__dirname, 'neovim.lua'),
      XDG_CACHE_HOME: folder,
      XDG_STATE_HOME: folder,
    };
    const { stdout, stderr } = await execute('nvim', args, { cwd: folder, env, timeoutMs: 150_000 });
    expect(stdout, stderr).not.toBe('');
    expect(JSON.parse(stdout)).toEqual({
      line: 7,
      message: expect.stringContaining('each come before the other'),
      text: expect.stringContaining('std::tie(x, y) < std::tie(o.x, o.y)'),
    });
  });
});
