import type { Statement, TemplateHeader } from '../ast';
import type { TreeNode } from '../grammar/tree-node';
import { MAX_NESTING } from '../limits';
import { ItemReader } from '../outline/item-reader';
import { isParentheses, isToken, type Piece } from '../outline/piece';
import type { TokenRange } from '../outline/token-stream';
import { noteBlanked, parse, spanOf, TOO_DEEP, unreadable, type Context } from './context';
import { isTypeSpecifier, lowerAlias, lowerDeclaration, lowerLoneType, lowerUsing, readConcept } from './declarations';
import { dissect, type Head } from './head';
import { readFromOutline } from './outline-items';
import { recover } from './recovery';
import { lowerStatement } from './statements';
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
  const statements = readFromOutline(context, item);
  if (statements) return statements;
  const parsed = parseItem(context, item);
  return parsed ? lowerParsed(context, parsed) : recover(context, item);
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
