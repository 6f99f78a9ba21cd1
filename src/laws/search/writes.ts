/** Whether a variable can hold anything but the value that its declaration gives it. */
import {
  constructorsOf,
  enclosingFunction,
  instantiate,
  resolveCall,
  sitesOf,
  variableOf,
  variableType,
  type FunctionInstance,
  type Program,
  type Site,
  type VariableSymbol,
} from '../../semantics';
import type { CallExpression, Node, TypeNode } from '../../syntax';

const READING_METHODS = new Set(
  'at back c_str cbegin cend compare contains count empty find front length size substr'.split(' '),
);
const READING_FUNCTIONS = new Set('abs fabs max min sqrt pow hypot printf round lround llround floor ceil'.split(' '));

function isMutableReference(type: TypeNode | undefined): boolean {
  return type?.kind === 'reference-type' && !type.target.isConst;
}

function isChangedByCall(call: CallExpression, operand: Node, { scope }: Site): boolean {
  const target = resolveCall(call, scope);
  if (call.callee === operand) {
    if (target.kind === 'library-method') return !READING_METHODS.has(target.name);
    return target.kind !== 'function' || !target.instance.declaration.isConst;
  }
  if (target.kind === 'library') return !READING_FUNCTIONS.has(target.name);
  if (target.kind !== 'function') return target.kind === 'unknown';
  const parameter = target.instance.parameterTypes[call.args.findIndex((argument) => argument === operand)];
  return (parameter?.kind === 'reference' || parameter?.kind === 'pointer') && !parameter.target.isConst;
}

type Access = 'read' | 'write' | 'escape';

function accessAt(site: Site): Access {
  const { node, parent } = site;
  const user = parent?.node;
  if (!parent || !user) return 'read';
  const writesIf = (condition: boolean): Access => (condition ? 'write' : 'read');
  switch (user.kind) {
    case 'member':
    case 'subscript':
      return user.object === node ? accessAt(parent) : 'read';
    case 'assignment':
      return writesIf(user.target === node);
    case 'unary':
      return user.operator === '*' ? accessAt(parent) : writesIf(['++', '--', '&'].includes(user.operator));
    case 'binary':
      return writesIf(user.operator === '>>' && user.right === node);
    case 'call':
      return writesIf(isChangedByCall(user, node, parent));
    case 'range-for':
      return writesIf(isMutableReference(user.variable.type));
    case 'initializer':
      return writesIf(parent.parent?.node.kind === 'variable' && isMutableReference(parent.parent.node.type));
    case 'return':
      return isMutableReference(enclosingFunction(site.scope)?.declaration.returnType) ? 'escape' : 'read';
    default:
      return 'read';
  }
}

function isSetByConstructor({ owner, name }: VariableSymbol): boolean {
  const initializers = (owner ? constructorsOf(owner) : []).flatMap(
    (constructor) => instantiate(constructor).declaration.memberInitializers ?? [],
  );
  return initializers.some((initializer) => initializer.name.last.text === name);
}

/** Writes inside `ignored` do not count: a comparator's own cache or counter starts from its initial value. */
export function mayChange(variable: VariableSymbol, program: Program, ignored: readonly FunctionInstance[]): boolean {
  if (variable.storage === 'field' && isSetByConstructor(variable)) return true;
  if (variableType(variable).isConst) return false;
  if (variable.declaration.span.file !== program.main.path) return true;
  return sitesOf(program, 'reference', 'member').some((site) => {
    const { node, scope } = site;
    if ((node.kind !== 'reference' && node.kind !== 'member') || node.name.last.text !== variable.name) return false;
    if (variableOf(node, scope)?.declaration.span.start !== variable.declaration.span.start) return false;
    const access = accessAt(site);
    const isIgnored = ignored.some(({ declaration }) => declaration === enclosingFunction(scope)?.declaration);
    return access === 'escape' || (access === 'write' && !isIgnored);
  });
}
