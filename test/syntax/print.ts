import { childrenOf, type Name, type Node } from '../../src/syntax';

/** Prints a tree as nested lists, so that a test can state all of it in a line. */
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
    case 'unreadable':
      return '?';
    default:
      return `(${[...labelOf(node), ...childrenOf(node).map(print)].join(' ')})`;
  }
}

function printName(name: Name): string {
  const parts = [...name.qualifiers, name.last].map(({ text, templateArguments }) =>
    templateArguments ? `${text}<${templateArguments.map(print).join(', ')}>` : text,
  );
  return (name.isGlobal ? '::' : '') + parts.join('::');
}

function labelOf(node: Node): string[] {
  if (node.kind === 'binary' || node.kind === 'unary')
    return ['isPostfix' in node ? `post${node.operator}` : node.operator];
  if (node.kind === 'assignment') return [`${node.operator ?? ''}=`];
  if (node.kind === 'initializer') return [node.style];
  const details = Object.entries(node).flatMap(([key, value]: [string, unknown]) => {
    if (value === true) return [key];
    if (typeof value === 'string') return key === 'kind' || ['', 'plain', 'public'].includes(value) ? [] : [value];
    return [];
  });
  if ((node.kind === 'parameter' || node.kind === 'alias') && node.name) details.push(node.name.text);
  if (node.kind === 'variable' && node.bindings) details.push(`[${node.bindings.map(({ text }) => text).join(' ')}]`);
  return [node.kind.replace('-type', ''), ...details];
}
