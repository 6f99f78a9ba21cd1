// The whole loop, from the packaged extension: squiggle, counterexample, simulator, fix.
import type { Locator } from 'playwright-core';
import { expect, it } from 'vitest';
import type { Editor } from '../../scripts/workbench/editor';
import { hasGpp, syntaxErrors } from '../support/gpp';
import { BROKEN_SET, JOB_QUEUE, MISSING_HASH, MISSING_ORDER } from '../support/programs';
import { describeInEditor } from './support/editor';

const POLLING = { timeout: 60_000 };

/** Types a program into a clean document, and gives the message of its first problem. */
async function typeProblem(editor: Editor, program: string): Promise<string> {
  await editor.replaceText('\n');
  await editor.squiggles().first().waitFor({ state: 'detached' });
  await editor.replaceText(program);
  return editor.goToProblem();
}

async function fixWith(editor: Editor, title: RegExp): Promise<void> {
  await editor.chooseCodeAction(title);
  await editor.squiggles().first().waitFor({ state: 'detached' });
  await editor.save();
  if (hasGpp) expect(await syntaxErrors(editor.read('main.cpp'), { standard: 'c++17' })).toBe('');
}

async function perform(editor: Editor, operation: string): Promise<void> {
  const box = editor.webview.getByRole('textbox', { name: 'Operation' });
  await box.fill(operation);
  await box.press('Enter');
  await editor.webview.getByRole('list', { name: 'Operations' }).getByText(operation).last().waitFor();
}

const picture = (editor: Editor, name: RegExp): Locator => editor.webview.getByRole('group', { name }).first();

for (const entry of ['node', 'web'] as const) {
  describeInEditor(`the ${entry} entry`, { entry, files: { 'main.cpp': '' } }, (editor) => {
    it('names the broken law with values, in a file that is not saved', async () => {
      const message = await typeProblem(editor(), BROKEN_SET);
      expect(message).toMatch(
        /a = \{x: -?\d+, y: -?\d+\}.* and .*b = \{x: -?\d+, y: -?\d+\}.* each come before the other/,
      );
      expect(message).toContain('std::set');
      expect(editor().read('main.cpp')).toBe('');
    });

    it('steps through the counterexample in a tree, and takes values of the user', async () => {
      await editor().chooseCodeAction('Show in simulator');
      await picture(editor(), /^Red-black tree/).waitFor();
      const { webview } = editor();
      const step = (): Promise<string> => webview.getByRole('status', { name: 'Current step' }).innerText();
      const before = await step();
      await webview.getByRole('button', { name: 'Next comparison' }).click();
      await expect.poll(step, POLLING).toMatch(/is (true|false)/);
      expect(await step()).not.toBe(before);

      await perform(editor(), 'insert({70, 70})');
      await picture(editor(), /^Red-black tree/)
        .locator('text', { hasText: '70' })
        .first()
        .waitFor();
      await perform(editor(), 'find({70, 70})');
      await perform(editor(), 'erase({70, 70})');
    });

    it('rewrites the comparator with std::tie', async () => {
      await editor().goToProblem();
      await fixWith(editor(), /tie/);
      expect(editor().read('main.cpp')).toContain('#include <tuple>');
      await editor().codeLens('Proved: by x ascending, then y ascending').waitFor();
    });

    it('generates a missing hash', async () => {
      expect(await typeProblem(editor(), MISSING_HASH)).toContain('missing-hash');
      await fixWith(editor(), /hash/i);
    });

    it('generates a missing order', async () => {
      expect(await typeProblem(editor(), MISSING_ORDER)).toContain('missing-order');
      await fixWith(editor(), /operator</);
    });

    it('draws a priority_queue as a heap, with push and pop', async () => {
      await editor().replaceText(JOB_QUEUE);
      await editor().codeLens('top() is the largest cost').click();
      // The box of the previous container is there until the queue's replaces it.
      await editor().webview.getByRole('button', { name: 'push', exact: true }).waitFor();
      await perform(editor(), 'push({80, 1})');
      await perform(editor(), 'push({90, 2})');
      await picture(editor(), /^Heap/).locator('text', { hasText: '90' }).first().waitFor();
      await perform(editor(), 'pop()');
    });
  });
}
