import { childrenOf, type Name, type NamePart, type Node } from '../../src/syntax';

/** Prints a tree as nested lists, so that a test can state all of it in a line. Types begin with a colon. */
export function print(node: Node): string {
  switch (node.kind) {
    case 'name':
      return printName(node);
    case 'reference':
      return printName(node.name);
    case 'named-type':
      return `${node.isConst ? 'const ' : ''}:${printName(node.name)}`;
    case 'builtin-type':
      return `${node.isConst ? 'const ' : ''}:${node.name}`;
    case 'integer':
    case 'floating':
    case 'boolean':
      return String(node.value);
    case 'string':
      return JSON.stringify(node.value);
    case 'expression':
      return print(node.expression);
    case 'member':
      return `${print(node.object)}${node.isArrow ? '->' : '.'}${printName(node.name)}`;
    case 'unreadable':
      return '?';
    default:
      return `(${[...labelOf(node), ...childrenOf(node).map(print)].join(' ')})`;
  }
}

function printPart({ text, templateArguments }: NamePart): string {
  return templateArguments ? `${text}<${templateArguments.map(print).join(', ')}>` : text;
}

function printName(name: Name): string {
  return (name.isGlobal ? '::' : '') + [...name.qualifiers, name.last].map(printPart).join('::');
}

function declaredName(node: Node): string[] {
  if (node.kind === 'variable' && node.bindings) return [`[${node.bindings.map(printPart).join(' ')}]`];
  if (!('name' in node) || typeof node.name !== 'object') return [];
  return ['kind' in node.name ? printName(node.name) : node.name.text];
}

function labelOf(node: Node): string[] {
  if (node.kind === 'binary') return [node.operator];
  if (node.kind === 'unary') return [`${node.isPostfix ? 'post' : ''}${node.operator}`];
  if (node.kind === 'assignment') return [`${node.operator ?? ''}=`];
  if (node.kind === 'initializer') return [node.style];
  const details = Object.entries(node).flatMap(([key, value]: [string, unknown]) => {
    if (value === true) return [key];
    return typeof value === 'string' && key !== 'kind' && !['', 'plain', 'public'].includes(value) ? [value] : [];
  });
  return [node.kind.replace('-type', ''), ...declaredName(node), ...details];
}
