import type { Standard } from '../../syntax';
import { folderOf, nameOf, resolvePath, sharedDepth } from '../files/paths';
import { isRecord, parseStandard } from './settings';

export const COMPILE_COMMANDS_FILE = 'compile_commands.json';

/** What decides how a file reads. */
export interface BuildOptions {
  readonly includePaths: readonly string[];
  readonly defines: readonly string[];
  readonly standard: Standard | undefined;
}

interface Entry {
  readonly folder: string;
  readonly command: string | readonly string[];
}

const SHELL_WORD = /(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|[^\s"'\\])+/g;
const SHELL_QUOTING = /\\(["' \\])|'([^']*)'|"((?:\\.|[^"\\])*)"/g;
const GCC_OPTION = /^-(I|isystem|iquote|idirafter|D|U|-?std=)(.*)$/s;
const MSVC_OPTION = /^[-/](I|external:I|D|U|std:)(.*)$/s;

/** A compilation database, as CMake, Meson and Bear write it. Nothing in it is ever run. */
export class CompileCommands {
  private readonly entries = new Map<string, Entry>();

  /** Throws a `SyntaxError` for a text that is not a JSON list. */
  constructor(path: string, text: string) {
    const list: unknown = JSON.parse(text);
    if (!Array.isArray(list)) throw new SyntaxError('It is not a list');
    for (const entry of list.filter(isRecord)) {
      const folder = resolvePath(folderOf(path), typeof entry.directory === 'string' ? entry.directory : '.');
      const command = Array.isArray(entry.arguments) ? entry.arguments.map(String) : entry.command;
      if (typeof entry.file !== 'string' || (typeof command !== 'string' && !Array.isArray(command))) continue;
      this.entries.set(resolvePath(folder, entry.file), { folder, command });
    }
  }

  /** A header has no entry, and borrows that of the source file which is most like it. */
  optionsFor(path: string): BuildOptions | undefined {
    const entry = this.entries.get(path) ?? this.nearestEntry(path);
    return entry && readOptions(entry);
  }

  private nearestEntry(path: string): Entry | undefined {
    const stem = (file: string): string => nameOf(file).replace(/\.[^.]*$/, '');
    let best: { entry: Entry; likeness: number } | undefined;
    for (const [file, entry] of this.entries) {
      if (file.endsWith('.c')) continue;
      const likeness = sharedDepth(path, file) + (stem(file) === stem(path) ? 1.5 : 0);
      if (!best || likeness > best.likeness) best = { entry, likeness };
    }
    return best?.entry;
  }
}

function shellWords(command: string): string[] {
  const unquote = (_: string, escaped?: string, single?: string, double?: string): string =>
    escaped ?? single ?? double?.replace(/\\(["\\])/g, '$1') ?? '';
  return (command.match(SHELL_WORD) ?? []).map((word) => word.replace(SHELL_QUOTING, unquote));
}

function readOptions({ folder, command }: Entry): BuildOptions {
  const words = typeof command === 'string' ? shellWords(command) : command;
  const pattern = /\bcl(?:\.exe)?$/i.test(words[0] ?? '') ? MSVC_OPTION : GCC_OPTION;
  const includePaths: string[] = [];
  let defines: string[] = [];
  let standard: Standard | undefined;
  for (let index = 1; index < words.length; index++) {
    const [, option, attached] = pattern.exec(words[index] ?? '') ?? [];
    if (option === undefined) continue;
    const value = attached || (words[++index] ?? '');
    if (option.includes('std')) standard = parseStandard(value) ?? standard;
    else if (option === 'D') defines.push(value);
    else if (option === 'U') defines = defines.filter((definition) => definition.split('=')[0] !== value);
    else includePaths.push(resolvePath(folder, value));
  }
  return { includePaths, defines, standard };
}
