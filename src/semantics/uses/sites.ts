/** Every node of a file or a function, each with the scope in which its names are looked up. */
import {
  childrenOf,
  type ClassDeclaration,
  type FunctionDeclaration,
  type Node,
  type TemplateHeader,
} from '../../syntax';
import { functionDeclaredBy } from '../calls/definitions';
import { instantiate, isTemplate } from '../calls/instance';
import { bindParameters, openArguments } from '../calls/templates';
import { classInfo, genericClass, standaloneClass } from '../classes/info';
import { resolveCall } from '../expressions/calls';
import { closureType } from '../expressions/closures';
import { append, memoize } from '../memo';
import type { ClassInfo, FunctionInstance, Program, Scope } from '../model';
import { innerScope } from '../names/blocks';
import { lookupTemplate } from '../names/lookup';
import { isFullyKnown } from '../types/inspect';
import { resolveType } from '../types/resolve';
import type { Site } from './model';

/** Each instance repeats the sites of its template; few files use more, and the first ones show most faults. */
const MAX_INSTANCES = 200;

export type SiteOf<Kind extends Node['kind']> = Site<Extract<Node, { kind: Kind }>>;

/** The class that a definition in this scope defines; for a template, with unknown arguments. */
export function classDeclaredBy(declaration: ClassDeclaration, scope: Scope): ClassInfo | undefined {
  const { name, body, templates, span } = declaration;
  if (!body) return undefined;
  if (name.last.templateArguments && !templates?.at(-1)?.parameters.length) {
    const info = classInfo(resolveType({ kind: 'named-type', name, span }, scope));
    if (info?.declaration === declaration) return info;
  }
  const symbol = name.last.templateArguments ? undefined : lookupTemplate(name, scope);
  return classInfo(symbol?.declaration.body === body ? genericClass(symbol) : standaloneClass(declaration, scope));
}

function functionScope(declaration: FunctionDeclaration, { scope, parent }: Site): Scope {
  const symbol =
    parent?.node.kind === 'lambda' ? closureType(parent.node, scope).call : functionDeclaredBy(declaration, scope);
  return instantiate(symbol).scope;
}

function openScope(header: TemplateHeader | undefined, scope: Scope): Scope {
  return header ? bindParameters(header, openArguments(header), scope).scope : scope;
}

function scopeOfChildren(site: Site): Scope {
  const { node, scope } = site;
  switch (node.kind) {
    case 'class':
      return node.isAnonymous ? scope : (classDeclaredBy(node, scope)?.scope ?? scope);
    case 'function':
      return functionScope(node, site);
    case 'alias':
    case 'variable':
      return openScope(node.templates?.at(-1), scope);
    default:
      return innerScope(node, scope);
  }
}

/** The sites below one, parents first. */
function walk(root: Site, inner: Scope = scopeOfChildren(root)): Site[] {
  const found: Site[] = [];
  const pending: Site[] = [];
  const enter = (parent: Site, scope: Scope): void => {
    for (const node of childrenOf(parent.node).reverse()) pending.push({ node, scope, parent });
  };
  enter(root, inner);
  for (let site = pending.pop(); site; site = pending.pop()) {
    found.push(site);
    enter(site, scopeOfChildren(site));
  }
  return found;
}

/** The sites of one function, wherever it is defined. */
export const sitesIn = memoize(({ declaration, scope }: FunctionInstance): readonly Site[] =>
  walk({ node: declaration, scope: scope.parent ?? scope }, scope),
);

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

const allSites = memoize(({ main, global }: Program): readonly Site[] => {
  const sites = main.statements.flatMap((node) => {
    const site = { node, scope: global };
    return [site, ...walk(site)];
  });
  const names = templateNames(sites);
  const instances = new Set<FunctionInstance | ClassInfo>();
  for (const site of names.size > 0 ? sites : []) {
    const instance = instanceAt(site, names);
    if (!instance || instances.has(instance) || instance.declaration.span.file !== main.path) continue;
    if (instances.add(instance).size > MAX_INSTANCES) break;
    for (const inner of 'symbol' in instance ? sitesIn(instance) : sitesOfClassInstance(instance)) sites.push(inner);
  }
  return sites;
});

const sitesByKind = memoize((program: Program) => {
  const byKind = new Map<Node['kind'], Site[]>();
  for (const site of allSites(program)) append(byKind, site.node.kind, site);
  return byKind;
});

/** The file's sites of these kinds; those of each kind are in source order, with template instances last. */
export function sitesOf<Kind extends Node['kind']>(program: Program, ...kinds: Kind[]): SiteOf<Kind>[] {
  return kinds.flatMap((kind) => sitesByKind(program).get(kind) ?? []) as SiteOf<Kind>[];
}

export function isSiteOf<Kind extends Node['kind']>(site: Site | undefined, ...kinds: Kind[]): site is SiteOf<Kind> {
  return kinds.some((kind) => kind === site?.node.kind);
}

/** The nearest site around this one that is of one of the kinds. */
export function enclosingSite<Kind extends Node['kind']>(site: Site, ...kinds: Kind[]): SiteOf<Kind> | undefined {
  let current = site.parent;
  while (current && !isSiteOf(current, ...kinds)) current = (current as Site).parent;
  return current;
}
