import type { Statement, TemplateHeader } from '../ast';
import type { TreeNode } from '../grammar/tree-node';
import { MAX_NESTING } from '../limits';
import { ItemReader } from '../outline/item-reader';
import { looksLikeMacro } from '../outline/keywords';
import { interiorOf, isParentheses, isPlainName, isToken, splitList, type Piece } from '../outline/piece';
import type { TokenRange } from '../outline/token-stream';
import { accessNamed } from './classes';
import { nested, noteBlanked, parse, spanOf, spanOfPieces, TOO_DEEP, unreadable, type Context } from './context';
import {
  isTypeSpecifier,
  lowerAlias,
  lowerDeclaration,
  lowerLoneType,
  lowerUsing,
  readConcept,
  readNamespace,
} from './declarations';
import { readExpression } from './expressions';
import { dissect, type Head } from './head';
import { recover } from './recovery';
import { lowerStatement, readBlock, readBody } from './statements';
import { readTemplateHeader } from './templates';

/** An item that the grammar accepted. */
export interface ParsedItem {
  readonly head: Head;
  readonly nodes: readonly TreeNode[];
}

/** Reads the contents of a file, namespace, class or block. */
export function readItems(context: Context, range: TokenRange): Statement[] {
  if (context.depth > MAX_NESTING) return [unreadable(context, range, TOO_DEEP)];
  const reader = new ItemReader(context, range, context.place);
  const statements: Statement[] = [];
  for (let item = reader.next(); item; item = reader.next()) {
    for (const statement of lowerItem(context, item)) {
      const access = context.owner?.access;
      statements.push(access && statement.kind !== 'unreadable' ? Object.assign(statement, { access }) : statement);
    }
  }
  return statements;
}

export function lowerItem(context: Context, item: readonly Piece[]): Statement[] {
  if (context.depth > MAX_NESTING) return [unreadable(context, item, TOO_DEEP)];
  const statements = readWithoutGrammar(context, item);
  if (statements) return statements;
  const parsed = parseItem(context, item);
  return parsed ? lowerParsed(context, parsed) : recover(context, item);
}

/** Items that hold a list of others, mark a place, or declare nothing. */
function readWithoutGrammar(context: Context, item: readonly Piece[]): Statement[] | undefined {
  const [first, second] = item;
  const last = item.at(-1);
  if (!first || !last) return [];
  if (first.kind === 'braces') {
    const isLinkage = first.specifiers.includes('extern');
    return isLinkage ? readItems(nested(context), interiorOf(first)) : [readBlock(context, first)];
  }
  if (isToken(first, 'namespace') && last.kind === 'braces' && !item.slice(1).some(({ kind }) => kind === 'token'))
    return readNamespace(context, item, last);
  const isInstantiation = isToken(first, 'template') && !isToken(second, '<') && isToken(last, ';');
  if (isInstantiation || isToken(first, 'static_assert') || (isToken(first, ';') && context.place !== 'block'))
    return [];
  if (isToken(last, ':') && (item.length <= 3 || isToken(first, 'case'))) return readLabel(context, item, first);
  if (first.kind === 'name' && last.kind === 'statement') return readLoopMacro(context, item, first, last);
  if (
    isToken(first, 'using') &&
    isToken(last, ';') &&
    item.some((piece) => isToken(piece, ',')) &&
    !item.some((piece) => isToken(piece, '='))
  ) {
    return splitList(item.slice(1, -1)).flatMap((names) => lowerItem(context, [first, ...names, last]));
  }
  if (isMacroCall(context, item)) {
    noteBlanked(context, spanOfPieces(context, item));
    return [];
  }
  const isFriendType = first.specifiers.includes('friend') && first.kind === 'name' && isToken(second, ';');
  return isFriendType || isDeductionGuide(context, item) ? [] : undefined;
}

/** The `foreach (T x, range)` of Qt and Boost is a range-for. Of any other undefined macro only the body is known. */
function readLoopMacro(context: Context, item: readonly Piece[], name: Piece, body: Piece): Statement[] {
  const head = item[1];
  const comma = head?.children.findIndex((piece) => isToken(piece, ',')) ?? -1;
  if (head && comma > 1 && /^(?:foreach|Q_FOREACH|BOOST_FOREACH)$/.test(name.text)) {
    const children = head.children.map((piece, index) => (index === comma ? { ...piece, text: ':' } : piece));
    const parsed = parseItem(context, [{ ...name, kind: 'token', text: 'for' }, { ...head, children }, body]);
    if (parsed) return lowerParsed(context, parsed);
  }
  const condition = unreadable(context, item.slice(0, -1), `the macro ${name.text} is not defined here`);
  return [
    {
      kind: 'loop',
      style: 'while',
      setup: [],
      condition,
      body: readBody(context, body),
      span: spanOfPieces(context, item),
    },
  ];
}

function readLabel(context: Context, item: readonly Piece[], first: Piece): Statement[] | undefined {
  const span = spanOfPieces(context, item);
  if (context.owner) {
    context.owner.access = accessNamed(first.text) ?? 'public';
    return [];
  }
  if (isToken(first, 'default')) return [{ kind: 'case', span }];
  if (isToken(first, 'case') && item.length > 2)
    return [{ kind: 'case', value: readExpression(context, item.slice(1, -1)), span }];
  // A fragment may show members without their class.
  if (accessNamed(first.text)) return [];
  return item.length === 2 ? [{ kind: 'label', label: first.text, span }] : undefined;
}

/** `Q_OBJECT` or `DECLARE_THINGS(x);` where only a declaration can stand. */
function isMacroCall(context: Context, item: readonly Piece[]): boolean {
  const [name, ...rest] = isToken(item.at(-1), ';') ? item.slice(0, -1) : item;
  const [args] = rest;
  if (!name || !isPlainName(name) || rest.length > 1 || context.scope.kindOf(name.text) !== undefined) return false;
  if (!args) return looksLikeMacro(name.text) && name.text.includes('_');
  if (!isParentheses(args) || context.place === 'block') return false;
  return (
    looksLikeMacro(name.text) ||
    (context.owner !== undefined && name.text !== context.owner.name && name.parts[0]?.first === name.lead)
  );
}

function isDeductionGuide(context: Context, item: readonly Piece[]): boolean {
  const [name, parameters, arrow, type, end] = item.slice(-5);
  const isAtStart = item.slice(0, -5).every((piece) => piece.kind === 'template');
  const hasShape = isParentheses(parameters) && isToken(arrow, '->') && isToken(end, ';');
  return context.place !== 'block' && isAtStart && hasShape && name?.text === type?.text;
}

export function parseItem(context: Context, item: readonly Piece[]): ParsedItem | undefined {
  const head = dissect(context, item);
  if (isToken(head.pieces[0], 'concept')) return { head, nodes: [] };
  const isFunctionDefinition =
    context.place === 'namespace' && item.at(-1)?.kind === 'braces' && isParentheses(item.at(-2));
  const isDeclaration =
    context.place === 'class' ||
    isFunctionDefinition ||
    head.specifiers.includes('typedef') ||
    head.templates.length > 0;
  const nodes = parse(context, head.pieces, { isStatement: true, isDeclaration, untypedName: head.untypedName });
  const isMisplaced = context.place === 'class' && nodes?.[0]?.type.endsWith('_statement');
  return nodes && !isMisplaced ? { head, nodes } : undefined;
}

export function lowerParsed(outer: Context, { head, nodes }: ParsedItem): Statement[] {
  for (const piece of head.blanked) noteBlanked(outer, spanOf(outer, piece));
  if (head.templates.length === 0) return lowerNodes(outer, head, nodes);
  const context = { ...outer, scope: outer.scope.enter() };
  const templates: TemplateHeader[] = head.templates.map(({ header, constraint }) =>
    readTemplateHeader(context, header, constraint),
  );
  return lowerNodes(context, head, nodes).map((statement) => {
    const name = declaredName(statement);
    if (name !== undefined) outer.scope.declare(name, 'template');
    return statement.kind === 'unreadable' ? statement : Object.assign(statement, { templates });
  });
}

function declaredName(statement: Statement): string | undefined {
  if (statement.kind === 'alias' || statement.kind === 'concept') return statement.name.text;
  const isNamed =
    statement.kind === 'class' ||
    statement.kind === 'variable' ||
    (statement.kind === 'function' && statement.role === 'plain');
  return isNamed && statement.name.qualifiers.length === 0 ? statement.name.last.text : undefined;
}

function lowerNodes(context: Context, head: Head, nodes: readonly TreeNode[]): Statement[] {
  if (isToken(head.pieces[0], 'concept')) return [readConcept(context, head)];
  // The `;` after a function's body is no statement of its own.
  return nodes
    .filter((node, index) => index === 0 || !isToken(node.first, ';'))
    .flatMap((node) => lowerNode(context, head, node));
}

function lowerNode(context: Context, head: Head, node: TreeNode): Statement[] {
  switch (node.type) {
    case 'declaration':
    case 'function_definition':
      return lowerDeclaration(context, head, node);
    case 'alias_declaration':
      return [lowerAlias(context, head, node)];
    case 'using_declaration':
    case 'namespace_alias_definition':
      return [lowerUsing(context, node)];
    default:
      return [isTypeSpecifier(node) ? lowerLoneType(context, head, node) : lowerStatement(context, node)];
  }
}
