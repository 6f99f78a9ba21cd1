/** A lesson is one Markdown file with fixed headings; see docs/lessons.md. */
import type { Exercise } from '../workspace';
import checkSupport from './check-support.cpp';

export interface Lesson {
  readonly id: string;
  readonly title: string;
  /** Markdown, like `surprise`, `reason`, `idiom`, `task` and `hints`. */
  readonly question: string;
  /** The rules whose findings link here. None of them may fire in an answer. */
  readonly rules: readonly string[];
  readonly surprise: string;
  /** The C++ of the surprise. */
  readonly program: string;
  /** What it prints; absent if it is meant not to compile. */
  readonly output?: string;
  readonly reason: string;
  readonly idiom: string;
  readonly task: string;
  readonly starter: string;
  readonly hints: readonly string[];
  /** C++ that defines `void trial(int size)`. */
  readonly trial: string;
}

function fenced(language: string, markdown: string): string | undefined {
  return new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'm').exec(markdown)?.[1];
}

export function parseLesson(id: string, markdown: string): Lesson {
  const [head = '', ...parts] = markdown.replaceAll('\r\n', '\n').split(/^## /m);
  const section = (heading: string): string => {
    const part = parts.find((candidate) => candidate.startsWith(`${heading}\n`));
    if (part === undefined) throw new Error(`The lesson ${id} has no section "${heading}".`);
    return part.slice(heading.length).trim();
  };
  const headLine = (prefix: string): string =>
    head
      .split('\n')
      .find((line) => line.startsWith(prefix))
      ?.slice(prefix.length) ?? '';
  const surprise = section('The surprise');
  return {
    id,
    title: headLine('# '),
    question: headLine('> '),
    rules: headLine('Rules: ').match(/[a-z-]+/g) ?? [],
    surprise,
    program: fenced('cpp', surprise) ?? '',
    output: fenced('text', surprise),
    reason: section('Why'),
    idiom: section('The idiom'),
    task: section('Exercise'),
    starter: fenced('cpp', section('Starter')) ?? '',
    hints: section('Hints')
      .split(/^- /m)
      .slice(1)
      .map((hint) => hint.trim()),
    trial: fenced('cpp', section('Check')) ?? '',
  };
}

export function exerciseOf({ trial, rules }: Lesson): Exercise {
  return { checker: `${checkSupport}\nnamespace check {\n${trial}}\n`, rules };
}
