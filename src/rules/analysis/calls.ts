/** The file's calls into the library, by name. */
import {
  isSiteOf,
  memoize,
  resolveCall,
  sitesOf,
  type LibraryType,
  type Program,
  type Site,
  type SiteOf,
} from '../../semantics';
import type { Expression, MemberExpression } from '../../syntax';

export interface MethodCall {
  readonly site: SiteOf<'call'>;
  readonly name: string;
  readonly callee: MemberExpression;
  readonly object: Expression;
  readonly objectType: LibraryType;
  readonly args: readonly Expression[];
}

export interface FunctionCall {
  readonly site: SiteOf<'call'>;
  /** Without `ranges::`. */
  readonly name: string;
  readonly isRanges: boolean;
  readonly args: readonly Expression[];
}

const callsByName = memoize((program: Program) => {
  const byName = new Map<string, SiteOf<'call'>[]>();
  for (const site of sitesOf(program, 'call')) {
    const { callee } = site.node;
    const name = 'name' in callee ? callee.name.last.text : '';
    const sites = byName.get(name) ?? [];
    byName.set(name, sites);
    sites.push(site);
  }
  return byName;
});

function callsNamed(program: Program, names: readonly string[]): SiteOf<'call'>[] {
  return names
    .flatMap((name) => callsByName(program).get(name) ?? [])
    .sort((a, b) => a.node.span.start - b.node.span.start);
}

export function methodCallAt(site: Site | undefined): MethodCall | undefined {
  if (!isSiteOf(site, 'call')) return undefined;
  const { callee, args } = site.node;
  const target = callee.kind === 'member' ? resolveCall(site.node, site.scope) : undefined;
  if (callee.kind !== 'member' || target?.kind !== 'library-method' || target.objectType.kind !== 'library')
    return undefined;
  return { site, name: target.name, callee, object: target.object, objectType: target.objectType, args };
}

export function functionCallAt(site: Site | undefined): FunctionCall | undefined {
  if (!isSiteOf(site, 'call')) return undefined;
  const target = resolveCall(site.node, site.scope);
  if (target.kind !== 'library') return undefined;
  const name = target.name.replace(/^ranges::/, '');
  return { site, name, isRanges: name !== target.name, args: site.node.args };
}

export function methodCalls(program: Program, ...names: string[]): MethodCall[] {
  return callsNamed(program, names).flatMap((site) => methodCallAt(site) ?? []);
}

export function functionCalls(program: Program, ...names: string[]): FunctionCall[] {
  return callsNamed(program, names).flatMap((site) => functionCallAt(site) ?? []);
}

/** The call of which this mention is the object, as `s` is in `s.insert(1)`. */
export function methodCalledOn({ node, parent }: Site): MethodCall | undefined {
  const call = isSiteOf(parent, 'member') ? methodCallAt(parent.parent) : undefined;
  return call?.object === node ? call : undefined;
}
