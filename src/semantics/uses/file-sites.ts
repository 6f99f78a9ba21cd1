/** The sites of the file under study. A function is read only when a question may concern it, going by its words. */
import { childrenOf, descendants, spanContains, type FunctionDeclaration, type Node, type Span } from '../../syntax';
import { isTemplate } from '../calls/instance';
import { classInfo } from '../classes/info';
import { resolveCall } from '../expressions/calls';
import { append, memoize } from '../memo';
import type { ClassInfo, FunctionInstance, Program } from '../model';
import { isFullyKnown } from '../types/inspect';
import { resolveType } from '../types/resolve';
import type { Site } from './model';
import { functionScope, isSiteOf, sitesIn, walk, type SiteOf } from './sites';

/** Each instance repeats the sites of its template; few files use more, and the first ones show most faults. */
const MAX_INSTANCES = 200;

/** A function, a template's instance, or all that lies outside functions. */
export interface Stretch {
  /** Absent where it is not one function; such a stretch is always read. */
  readonly span?: Span;
  mentions(word: string): boolean;
  sites(): readonly Site[];
}

function signatureWords(declaration: FunctionDeclaration): Set<string> {
  const nodes = childrenOf(declaration).flatMap((child) => (child === declaration.body ? [] : descendants(child)));
  const initialized = (declaration.memberInitializers ?? []).map(({ name }) => name);
  const names = [...initialized, ...nodes.filter((node) => node.kind === 'name')];
  return new Set(names.flatMap(({ qualifiers, last }) => [...qualifiers, last].map(({ text }) => text)));
}

function functionStretch(site: SiteOf<'function'>): Stretch {
  const { node } = site;
  let signature: Set<string> | undefined;
  let sites: Site[] | undefined;
  return {
    span: node.span,
    mentions: (word) =>
      (node.body !== undefined && (node.body.words?.has(word) ?? true)) ||
      (signature ??= signatureWords(node)).has(word),
    sites: () => (sites ??= walk(site)),
  };
}

function readStretch(sites: readonly Site[], span?: Span): Stretch {
  return { span, mentions: () => true, sites: () => sites };
}

const writtenStretches = memoize(({ main, global }: Program): readonly Stretch[] => {
  const isFunction = (site: Site): site is SiteOf<'function'> => isSiteOf(site, 'function');
  const outline = main.statements.flatMap((node) => {
    const site: Site = { node, scope: global };
    return node.kind === 'function' ? [site] : [site, ...walk(site, undefined, isFunction)];
  });
  return [readStretch(outline), ...outline.filter(isFunction).map(functionStretch)];
});

function templateNames(sites: readonly Site[]): Set<string> {
  const names = new Set<string>();
  for (const { node } of sites) {
    if (node.kind !== 'class' && node.kind !== 'function') continue;
    if (node.templates?.length ?? (node.kind === 'function' && node.parameters.some(({ type }) => hasAutoNode(type)))) {
      names.add(node.name.last.text);
    }
  }
  return names;
}

function hasAutoNode(node: Node): boolean {
  return node.kind === 'auto-type' || childrenOf(node).some(hasAutoNode);
}

/** The instance of one of these templates that a site calls or names. */
function instanceAt({ node, scope }: Site, names: ReadonlySet<string>): FunctionInstance | ClassInfo | undefined {
  if (node.kind === 'named-type' && names.has(node.name.last.text)) {
    const type = resolveType(node, scope);
    return type.kind === 'class' && type.args.length > 0 && isFullyKnown(type) ? classInfo(type) : undefined;
  }
  if (node.kind !== 'call' || !('name' in node.callee) || !names.has(node.callee.name.last.text)) return undefined;
  const target = resolveCall(node, scope);
  if (target.kind === 'construct') return isFullyKnown(target.type) ? classInfo(target.type) : undefined;
  if (target.kind !== 'function' || !isTemplate(target.instance.symbol)) return undefined;
  return target.instance.parameterTypes.every(isFullyKnown) ? target.instance : undefined;
}

function sitesOfClassInstance({ declaration, scope }: ClassInfo): Site[] {
  const inside = walk({ node: declaration, scope: scope.parent ?? scope }, scope);
  const outside = inside.flatMap((site) => {
    const instance =
      site.node.kind === 'function' && !site.node.body ? functionScope(site.node, site).instance : undefined;
    return instance?.declaration.body ? sitesIn(instance) : [];
  });
  return [...inside, ...outside];
}

const instanceStretches = memoize((program: Program): readonly Stretch[] => {
  const [outline, ...functions] = writtenStretches(program);
  const names = templateNames(outline?.sites() ?? []);
  const users = functions.filter((stretch) => [...names].some((name) => stretch.mentions(name)));
  const stretches = outline && names.size > 0 ? [outline, ...users] : [];
  const written = stretches.length;
  const instances = new Set<FunctionInstance | ClassInfo>();
  for (const stretch of stretches) {
    for (const site of stretch.sites()) {
      const instance = instances.size < MAX_INSTANCES ? instanceAt(site, names) : undefined;
      if (!instance || instances.has(instance) || instance.declaration.span.file !== program.main.path) continue;
      instances.add(instance);
      const isFunction = 'symbol' in instance;
      stretches.push(
        isFunction
          ? readStretch(sitesIn(instance), instance.declaration.span)
          : readStretch(sitesOfClassInstance(instance)),
      );
    }
  }
  return stretches.slice(written);
});

const sitesByKind = memoize((stretch: Stretch) => {
  const byKind = new Map<Node['kind'], Site[]>();
  for (const site of stretch.sites()) append(byKind, site.node.kind, site);
  return byKind;
});

/** The outline, and the functions and template instances that `mayMatter` accepts. */
export function stretchesWhere(program: Program, mayMatter: (stretch: Stretch) => boolean): Stretch[] {
  const isRead = (stretch: Stretch): boolean => !stretch.span || mayMatter(stretch);
  return [...writtenStretches(program).filter(isRead), ...instanceStretches(program).filter(isRead)];
}

/** Like `sitesOf`, but it leaves out the functions that `mayMatter` turns down. */
export function sitesWhere<Kind extends Node['kind']>(
  program: Program,
  mayMatter: (stretch: Stretch) => boolean,
  ...kinds: Kind[]
): SiteOf<Kind>[] {
  const stretches = stretchesWhere(program, mayMatter);
  const sitesOfKind = (kind: Kind): Site[] => {
    const found: Site[] = [];
    for (const stretch of stretches) for (const site of sitesByKind(stretch).get(kind) ?? []) found.push(site);
    return found.sort((a, b) => a.node.span.start - b.node.span.start);
  };
  return ([] as Site[]).concat(...kinds.map(sitesOfKind)) as SiteOf<Kind>[];
}

/** The file's sites of these kinds; those of each kind are in source order, a template before its instances. */
export function sitesOf<Kind extends Node['kind']>(program: Program, ...kinds: Kind[]): SiteOf<Kind>[] {
  return sitesWhere(program, () => true, ...kinds);
}

/** Leaves out the functions in which none of the words occurs. */
export function sitesNear<Kind extends Node['kind']>(
  program: Program,
  words: readonly string[],
  ...kinds: Kind[]
): SiteOf<Kind>[] {
  return sitesWhere(program, (stretch) => words.some((word) => stretch.mentions(word)), ...kinds);
}

/** Leaves out the functions that do not hold the place. */
export function sitesAround<Kind extends Node['kind']>(
  program: Program,
  place: Span,
  ...kinds: Kind[]
): SiteOf<Kind>[] {
  return sitesWhere(program, ({ span }) => span !== undefined && spanContains(span, place), ...kinds);
}
