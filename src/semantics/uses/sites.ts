/** Nodes, each with the scope in which its names are looked up. */
import {
  childrenOf,
  type ClassDeclaration,
  type FunctionDeclaration,
  type Node,
  type TemplateHeader,
} from '../../syntax';
import { functionDeclaredBy } from '../calls/definitions';
import { instantiate } from '../calls/instance';
import { bindParameters, openArguments } from '../calls/templates';
import { classInfo, genericClass, standaloneClass } from '../classes/info';
import { closureType } from '../expressions/closures';
import { memoize } from '../memo';
import type { ClassInfo, FunctionInstance, Scope } from '../model';
import { innerScope } from '../names/blocks';
import { lookupTemplate } from '../names/lookup';
import { resolveType } from '../types/resolve';
import type { Site } from './model';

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

export function functionScope(declaration: FunctionDeclaration, { scope, parent }: Site): Scope {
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

/** The sites below one, parents first. `isLeaf` keeps the walk out of a node's children. */
export function walk(root: Site, inner: Scope = scopeOfChildren(root), isLeaf?: (site: Site) => boolean): Site[] {
  const found: Site[] = [];
  const pending: Site[] = [];
  const enter = (parent: Site, children: Node[], scope: Scope): void => {
    for (const node of children.reverse()) pending.push({ node, scope, parent });
  };
  enter(root, childrenOf(root.node), inner);
  for (let site = pending.pop(); site; site = pending.pop()) {
    found.push(site);
    const children = isLeaf?.(site) ? [] : childrenOf(site.node);
    if (children.length > 0) enter(site, children, scopeOfChildren(site));
  }
  return found;
}

/** The sites of one function, wherever it is defined. */
export const sitesIn = memoize(({ declaration, scope }: FunctionInstance): readonly Site[] =>
  walk({ node: declaration, scope: scope.parent ?? scope }, scope),
);

export function isSiteOf<Kind extends Node['kind']>(site: Site | undefined, ...kinds: Kind[]): site is SiteOf<Kind> {
  return kinds.some((kind) => kind === site?.node.kind);
}

/** The nearest site around this one that is of one of the kinds. */
export function enclosingSite<Kind extends Node['kind']>(site: Site, ...kinds: Kind[]): SiteOf<Kind> | undefined {
  let current = site.parent;
  while (current && !isSiteOf(current, ...kinds)) current = current.parent;
  return current;
}
