import { it } from 'vitest';
import { exerciseText, LESSONS } from '../../src/lessons';
import { describeInEditor } from './support/editor';

describeInEditor('a lesson', {}, (editor) => {
  it('is solved by typing a correct answer into its exercise', async () => {
    const { page } = editor();
    const index = LESSONS.findIndex(({ title }) => title === 'The laws of an order');
    const lesson = LESSONS[index];
    if (!lesson) throw new Error('The lesson is gone.');
    const label = `${index + 1}. ${lesson.title}`;

    await page.locator('.activitybar').getByRole('tab', { name: 'STL Lens' }).click();
    await page.getByRole('button', { name: /^Lessons Section/ }).click();
    await page.getByRole('treeitem', { name: label }).click();
    const lessonPage = page
      .frameLocator('iframe.webview.ready:not([src*="purpose=webviewView"])')
      .frameLocator('#active-frame');
    await lessonPage.getByRole('link', { name: 'Open the exercise' }).click();
    await editor().codeLens('Not solved yet').waitFor();

    await editor().replaceText(
      exerciseText(lesson).replace('a.patch < b.patch', '(a.series == b.series && a.patch < b.patch)'),
    );
    await editor()
      .codeLens(/Solved/)
      .waitFor();
    await page.getByRole('treeitem', { name: `${label}, solved` }).waitFor();
  });
});
