import { Language, Parser, type TreeCursor } from 'web-tree-sitter';
import { MAX_STATEMENT_WORDS, MAX_TREE_DEPTH } from '../limits';

/** The two WebAssembly files: `web-tree-sitter.wasm` and `tree-sitter-cpp.wasm`. */
export interface ParserBinaries {
  readonly runtime: Uint8Array;
  readonly grammar: Uint8Array;
}

/** A named node of tree-sitter's tree, copied out of WebAssembly memory. It covers the words `from` to `to`. */
export interface ShapeNode {
  readonly type: string;
  readonly field: string | undefined;
  readonly from: number;
  readonly to: number;
  readonly children: readonly ShapeNode[];
}

/** The statements of a shape, or why there are none. */
export type Parsed<Node> = readonly Node[] | 'syntax-error' | 'too-large';

/** About 20 MB of trees. The commonest shapes are parsed again soon after the cache is emptied. */
const MAX_CACHED_WORDS = 250_000;
const BLOCK_OPENING = '{ ';

/** The one word of a shape that is an identifier. */
export const NAME = 'a';

class Rejected extends Error {
  constructor(readonly verdict: Exclude<Parsed<never>, readonly never[]>) {
    super(verdict);
  }
}

/**
 * The one owner of tree-sitter. It parses shapes, which are statements with every name and literal replaced by a
 * placeholder. Most code repeats a few shapes, and an edit changes one, so nearly all answers come from the cache.
 */
export class Grammar {
  private readonly trees = new Map<string, Parsed<ShapeNode>>();
  private cachedWords = 0;

  private constructor(
    private readonly parser: Parser,
    private readonly language: Language,
  ) {}

  static async load(binaries: ParserBinaries): Promise<Grammar> {
    await Parser.init({ wasmBinary: binaries.runtime, locateFile: (name: string) => name });
    const language = await Language.load(binaries.grammar);
    return new Grammar(new Parser().setLanguage(language), language);
  }

  parse(words: readonly string[]): Parsed<ShapeNode> {
    if (words.length > MAX_STATEMENT_WORDS) return 'too-large';
    const shape = words.join(' ');
    const known = this.trees.get(shape);
    if (known) return known;
    if (this.cachedWords > MAX_CACHED_WORDS) {
      this.trees.clear();
      this.cachedWords = 0;
    }
    const nodes = this.parseAnew(shape, words);
    this.trees.set(shape, nodes);
    this.cachedWords += words.length;
    return nodes;
  }

  private parseAnew(shape: string, words: readonly string[]): Parsed<ShapeNode> {
    const tree = this.parser.parse(`${BLOCK_OPENING}${shape} }`);
    if (!tree) return 'syntax-error';
    const cursor = tree.rootNode.hasError ? undefined : tree.walk();
    try {
      if (!cursor?.gotoFirstChild()) return 'syntax-error';
      return this.copyChildren(cursor, wordsByOffset(shape, words), 0);
    } catch (error) {
      if (error instanceof Rejected) return error.verdict;
      throw error;
    } finally {
      cursor?.delete();
      tree.delete();
    }
  }

  private copyChildren(cursor: TreeCursor, wordAt: Uint16Array, depth: number): ShapeNode[] {
    const children: ShapeNode[] = [];
    if (depth > MAX_TREE_DEPTH) throw new Rejected('too-large');
    if (!cursor.gotoFirstChild()) return children;
    do {
      if (!cursor.nodeIsNamed) continue;
      const type = this.language.types[cursor.nodeTypeId] ?? '';
      const field = cursor.currentFieldName ?? undefined;
      const { startIndex, endIndex } = cursor;
      // Where a keyword makes no sense, the grammar takes it for a name, as in `int int t;`.
      if (type.endsWith('identifier') && endIndex - startIndex !== NAME.length) throw new Rejected('syntax-error');
      const from = wordAt[startIndex] ?? 0;
      const to = wordAt[endIndex - 1] ?? 0;
      children.push({ type, field, from, to, children: this.copyChildren(cursor, wordAt, depth + 1) });
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
    return children;
  }
}

function wordsByOffset(shape: string, words: readonly string[]): Uint16Array {
  const wordAt = new Uint16Array(BLOCK_OPENING.length + shape.length + 1);
  let offset = BLOCK_OPENING.length;
  words.forEach((word, index) => {
    wordAt.fill(index, offset, offset + word.length + 1);
    offset += word.length + 1;
  });
  return wordAt;
}
