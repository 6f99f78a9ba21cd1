/** Which declarations a piece of code can depend on. It goes by names alone, so it finds too many rather than too few. */
import { memoize, type Program } from '../../semantics';
import { descendants, spanContains, type Node, type SourceUnit, type Span, type Statement } from '../../syntax';

/** A declaration at namespace scope, or a member function of one. */
interface Part {
  readonly node: Statement;

  /** The namespaces around it. */
  readonly place: string;
  /** It counts once any of these names does. */
  readonly triggers: readonly string[];
}

export interface Dependencies {
  /** The declarations of the file under study, in order. */
  readonly spans: readonly Span[];
  /** Equal for two states of the file only if those declarations are. */
  readonly text: string;
  /** A variable that any other code may write is among them. */
  readonly hasSharedState: boolean;
}

/** A comparator that reaches more is cheaper to decide again than to keep track of. */
const MAX_PARTS = 400;
/** Stands among the triggers of what counts for everything, such as `using namespace`. */
const ALWAYS = '';
/** The language or the library calls these without their being named. */
const CALLED_IMPLICITLY = /^(?:operator\b|~|(?:begin|end|get|swap)$)/;
const DIRECTIVE = /^[ \t]*#(?:\\\r?\n|.)*/gm;

function namesIn(nodes: readonly Node[], enter?: (node: Node) => boolean): string[] {
  return nodes
    .flatMap((root) => descendants(root, enter))
    .flatMap((node) => (node.kind === 'name' ? [...node.qualifiers, node.last].map(({ text }) => text) : []))
    .filter((name) => name !== 'std');
}

function triggersOf(node: Statement): string[] {
  switch (node.kind) {
    case 'function': {
      const { qualifiers, last } = node.name;
      const owners = qualifiers.map(({ text }) => text);
      if (node.role === 'plain' && !CALLED_IMPLICITLY.test(last.text)) return [last.text];
      return node.templates && owners.length === 0 ? [ALWAYS] : [last.text, ...owners, ...namesIn(node.parameters)];
    }
    case 'class':
      return [node.name.last.text, ...namesIn([...node.bases, ...(node.name.last.templateArguments ?? [])])];
    case 'enum':
      return [node.name.last.text, ...node.enumerators.map(({ name }) => name)];
    case 'variable':
      return [node.name.last, ...(node.bindings ?? [])].map(({ text }) => text);
    case 'alias':
    case 'concept':
      return [node.name.text];
    default:
      return [ALWAYS];
  }
}

function methodsIn(node: Statement, place: string): Part[] {
  if (node.kind !== 'class') return [];
  return (node.body?.members ?? []).flatMap((member) => {
    if (member.kind !== 'function') return methodsIn(member, place);
    const name = member.name.last.text;
    const isImplicit = member.role !== 'plain' || CALLED_IMPLICITLY.test(name);
    return [{ node: member, place, triggers: [isImplicit ? ALWAYS : name] }];
  });
}

/** They can count only once their class does. */
const methodsOf = memoize(({ node, place }: Part): readonly Part[] => methodsIn(node, place));

function partsIn(statements: readonly Statement[], place: string): Part[] {
  return statements.flatMap((node) =>
    node.kind === 'namespace'
      ? partsIn(node.members, `${place}${node.isInline ? 'inline ' : ''}${node.name}::`)
      : [{ node, place, triggers: triggersOf(node) }],
  );
}

function addTo(index: Map<string, Part[]>, part: Part): void {
  for (const name of new Set(part.triggers)) {
    const known = index.get(name);
    if (known) known.push(part);
    else index.set(name, [part]);
  }
}

const indexOf = memoize((unit: SourceUnit) => {
  const parts = partsIn(unit.statements, '');
  const byName = new Map<string, Part[]>();
  for (const part of parts) addTo(byName, part);
  return { parts, byName, directives: unit.text.match(DIRECTIVE)?.join('\n') ?? '' };
});

/** A class that something derives from, or that specialises for something, brings its own members along. */
const mentionsOf = memoize(({ node }: Part): readonly string[] => {
  const isMethod = (inner: Node): boolean => node.kind === 'class' && inner.kind === 'function';
  const defaults = 'templates' in node ? (node.templates ?? []).flatMap(({ parameters }) => parameters) : [];
  const own = node.kind === 'class' || node.kind === 'function' ? [node.name] : [];
  const inHeaders = defaults.flatMap(({ valueType, defaultValue }) => [valueType ?? [], defaultValue ?? []].flat());
  const constraint = node.kind === 'concept' ? [node.constraint] : [];
  return [...new Set(namesIn([node, ...own, ...inHeaders, ...constraint], (inner) => !isMethod(inner)))];
});

function isSharedState(node: Node): boolean {
  if (node.kind === 'class')
    return node.body?.members.some((member) => 'isStatic' in member && isSharedState(member)) ?? false;
  if (node.kind !== 'variable') return false;
  const holdsLambda = node.type.kind === 'auto-type' && node.initializer?.args[0]?.kind === 'lambda';
  return !holdsLambda && !(node.type.kind === 'array-type' ? node.type.element : node.type).isConst;
}

/** What the code at `roots`, and the given names, can reach. Nothing if that is too much. */
export function dependenciesOf(
  program: Program,
  roots: readonly Span[],
  rootNames: readonly string[],
): Dependencies | undefined {
  const indices = program.units.map(indexOf);
  const names = new Set([ALWAYS, ...rootNames]);
  const reached = new Set<Part>();
  const waitingMethods = new Map<string, Part[]>();
  const reach = (part: Part): void => {
    if (reached.has(part)) return;
    reached.add(part);
    for (const name of mentionsOf(part)) names.add(name);
    for (const method of methodsOf(part)) {
      const isRoot = roots.some((root) => spanContains(method.node.span, root));
      if (isRoot || method.triggers.some((name) => names.has(name))) reach(method);
      else addTo(waitingMethods, method);
    }
  };
  for (const root of roots) {
    const parts = indices[program.units.findIndex(({ path }) => path === root.file)]?.parts ?? [];
    parts.filter(({ node }) => spanContains(node.span, root)).forEach(reach);
  }
  for (const name of names) {
    for (const index of [waitingMethods, ...indices.map(({ byName }) => byName)]) index.get(name)?.forEach(reach);
    if (reached.size > MAX_PARTS) return undefined;
  }
  const { main } = program;
  const own = indexOf(main).parts.filter((part) => reached.has(part));
  const texts = own.map(({ place, node: { span } }) => place + main.text.slice(span.start, span.end));
  return {
    spans: own.map(({ node }) => node.span),
    text: [indexOf(main).directives, ...texts].join('\0'),
    hasSharedState: [...reached].some(({ node }) => isSharedState(node)),
  };
}
