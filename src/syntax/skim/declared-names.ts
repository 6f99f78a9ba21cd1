import { CLASS_KEYS, isKeyword, looksLikeMacro } from '../outline/keywords';
import { lex } from '../preprocessor/lexer';
import { startsLine, type Token } from '../preprocessor/token';

/** For each name that a file may declare at namespace scope, the identifiers that its declarations mention. */
export type DeclaredNames = ReadonlyMap<string, readonly (readonly string[])[]>;

const AFTER_DECLARED_NAME = new Set(['(', '{', ';', '=', ':', '[', ',', 'final']);
const COMPARING_SYMBOLS = new Set(['<', '>', '<=', '>=', '==', '!=', '<=>']);
const IDENTIFIER = /[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*/g;
const COMMENT_OR_STRING = /\/\*[^]*?(?:\*\/|$)|\/\/.*|'(?:\\.|[^'\\\n])'|"(?:\\.|[^"\\\n])*"/g;

/** Strings go too. */
export function withoutComments(text: string): string {
  return text.replace(COMMENT_OR_STRING, ' ');
}

/** The identifiers of a text outside its comments and strings, in order of first appearance. */
export function identifiersIn(text: string): Set<string> {
  return new Set(withoutComments(text).match(IDENTIFIER));
}

/**
 * Tells from tokens alone what a header offers, so that it need not be parsed to find out. It errs towards too much. A
 * comparison operator, a specialisation or a macro call counts as declaring each name in its head, since it adds to
 * what is known of those types.
 */
export function declaredNames(text: string): DeclaredNames {
  const declared = new Map<string, (readonly string[])[]>();
  for (const declaration of topLevelDeclarations(withoutDirectives(lex(text).tokens))) {
    const mentions = [...new Set(declaration.filter(isIdentifier).map((token) => token.text))];
    for (const name of new Set(namesDeclaredBy(declaration))) {
      const known = declared.get(name);
      if (known) known.push(mentions);
      else declared.set(name, [mentions]);
    }
  }
  declared.delete('std');
  return declared;
}

function isIdentifier(token: Token | undefined): boolean {
  return token?.kind === 'word' && !isKeyword(token.text);
}

function withoutDirectives(tokens: readonly Token[]): Token[] {
  let isInDirective = false;
  return tokens.filter((token) => {
    if (startsLine(token)) isInDirective = token.text === '#';
    return !isInDirective;
  });
}

function* topLevelDeclarations(tokens: readonly Token[]): Generator<Token[]> {
  let declaration: Token[] = [];
  let depth = 0;
  for (const token of tokens) {
    const { text } = token;
    const isNamespaceBrace = depth === 0 && (text === '}' || (text === '{' && opensNamespace(declaration)));
    if (!isNamespaceBrace) declaration.push(token);
    if (!isNamespaceBrace && text === '{') depth++;
    if (!isNamespaceBrace && text === '}') depth--;
    if (depth === 0 && (isNamespaceBrace || text === ';' || (text === '}' && !definesType(declaration)))) {
      if (text !== '{') yield declaration;
      declaration = [];
    }
  }
  yield declaration;
}

function opensNamespace(head: readonly Token[]): boolean {
  return head.at(-1)?.kind === 'string' || head.some((token) => token.text === 'namespace');
}

function headOf(declaration: readonly Token[]): readonly Token[] {
  const brace = declaration.findIndex((token) => token.text === '{');
  return brace < 0 ? declaration : declaration.slice(0, brace + 1);
}

function definesType(declaration: readonly Token[]): boolean {
  const head = headOf(declaration);
  return (
    head.some(({ text }) => text === 'typedef' || text === 'enum') ||
    (head.some(({ text }) => CLASS_KEYS.has(text)) && !head.some(({ text }) => text === '('))
  );
}

function namesDeclaredBy(declaration: readonly Token[]): string[] {
  const head = headOf(declaration);
  const isForward = head.at(-1)?.text === ';' && CLASS_KEYS.has(head.at(-3)?.text ?? '');
  if (isForward) return [];
  if (head.some(({ text }) => text === 'enum')) return declaration.filter(isIdentifier).map((token) => token.text);
  const afterBody = declaration.slice(
    declaration.findLastIndex((token) => token.text === '}') + 1 || declaration.length,
  );
  const named = [...(extendsOtherTypes(head) ? head : outerNames(head)), ...afterBody];
  return named.filter(isIdentifier).map((token) => token.text);
}

function extendsOtherTypes(head: readonly Token[]): boolean {
  return head.some(({ text }, index) => {
    const next = head[index + 1]?.text ?? '';
    if (text === 'operator') return COMPARING_SYMBOLS.has(next);
    if (index === 0 && next === '(') return looksLikeMacro(text);
    return (
      next === '<' &&
      /^(?:hash|less|greater|equal_to)$/.test(text) &&
      /^(?:struct|class|::)$/.test(head[index - 1]?.text ?? '')
    );
  });
}

/** The names outside angles and parentheses that end a declarator, up to a base clause or an initialiser. */
function outerNames(head: readonly Token[]): Token[] {
  const names: Token[] = [];
  let depth = 0;
  for (const [index, token] of head.entries()) {
    const { text } = token;
    const next = head[index + 1]?.text ?? '';
    if (depth === 0 && (text === ':' || text === '=')) break;
    if (text === '<' || text === '(') depth++;
    if (text === '>' || text === ')' || text === '>>') depth = Math.max(0, depth - text.length);
    const isSpecialized = next === '<' && CLASS_KEYS.has(head[index - 1]?.text ?? '');
    const isPointedTo = next === ')' && head[index - 1]?.text === '*';
    if (isPointedTo || (depth === 0 && (AFTER_DECLARED_NAME.has(next) || isSpecialized))) names.push(token);
  }
  return names;
}
