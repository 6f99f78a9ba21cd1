import { describe, expect, it } from 'vitest';
import { cppBlocks } from '../../src/host';

describe('C++ blocks in Markdown', () => {
  it.each([
    [
      'only those labelled as C++',
      '```js\na\n```\n```cpp\nb\n```\n```\nc\n```\n~~~ C++ title="x"\nd\n~~~',
      ['b\n', 'd\n'],
    ],
    ['not a fence that is quoted in a longer one', '````md\n```cpp\na\n```\n````', []],
    ['not inline code', '```cpp``` is a label\n\ntext', []],
    ['one that is still being typed', '```cpp\nint a', ['int a']],
    ['with Windows line ends', '```cpp\r\na\r\n```\r\ntext', ['a\r\n']],
    ['in a list item', '- a\n\n  ```cpp\n  b\n  ```', ['  b\n']],
  ])('%s', (_name, markdown, expected) => {
    const blocks = cppBlocks(markdown);
    expect(blocks.map(({ text }) => text)).toEqual(expected);
    expect(blocks.map(({ offset, text }) => markdown.slice(offset, offset + text.length))).toEqual(expected);
  });
});
