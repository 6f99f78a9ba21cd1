import { expect, it } from 'vitest';
import { compileAndRun, describeWithGpp, syntaxErrors } from './gpp';

describeWithGpp('the g++ oracle', () => {
  it('runs a program on its input', async () => {
    const source = '#include <bits/stdc++.h>\nint main() { int n; std::cin >> n; std::cout << 2 * n; return 3; }';
    expect(await compileAndRun(source, { input: '21' })).toEqual({ status: 3, stdout: '42', stderr: '' });
  });

  it('tells accepted from refused source', async () => {
    expect(await syntaxErrors('int answer = 42;')).toBe('');
    expect(await syntaxErrors('int answer = ;')).toContain('error');
  });
});
