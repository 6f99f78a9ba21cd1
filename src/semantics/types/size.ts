import { isPolymorphic } from '../classes/hierarchy';
import { classInfo } from '../classes/info';
import { variableType } from '../expressions/variables';
import { bounded } from '../memo';
import type { ClassType, LibraryType, Type } from '../model';
import { underlyingType } from './arithmetic';

interface Layout {
  readonly size: number;
  readonly alignment: number;
}

const POINTER: Layout = { size: 8, alignment: 8 };
const FLOATING_SIZES = { float: 4, double: 8, 'long double': 16 };

/** libstdc++ on 64-bit Linux. */
const LIBRARY_SIZES = new Map([
  ['string', 32],
  ['string_view', 16],
  ['vector', 24],
  ['list', 24],
  ['deque', 80],
  ['set', 48],
  ['multiset', 48],
  ['map', 48],
  ['multimap', 48],
  ['unordered_set', 56],
  ['unordered_map', 56],
  ['function', 32],
  ['unique_ptr', 8],
  ['shared_ptr', 16],
  ['weak_ptr', 16],
]);

function scalar(size: number): Layout {
  return { size, alignment: size };
}

function roundUp(size: number, alignment: number): number {
  return Math.ceil(size / alignment) * alignment;
}

function record(members: readonly (Layout | undefined)[], overlap = false): Layout | undefined {
  let [size, alignment] = [0, 1];
  for (const member of members) {
    if (!member) return undefined;
    size = overlap ? Math.max(size, member.size) : roundUp(size, member.alignment) + member.size;
    alignment = Math.max(alignment, member.alignment);
  }
  return { size: roundUp(Math.max(size, 1), alignment), alignment };
}

function repeated(element: Type | undefined, length: number | undefined): Layout | undefined {
  const one = element && layoutOf(element);
  return one && length !== undefined ? { size: one.size * length, alignment: one.alignment } : undefined;
}

function classLayout(type: ClassType): Layout | undefined {
  const info = classInfo(type);
  // Bases share padding and bit-fields share bytes; neither is modelled.
  if (!info || info.bases.length > 0) return undefined;
  if (info.fields.some(({ declaration }) => declaration.kind === 'variable' && declaration.bitWidth)) return undefined;
  const fields = info.fields.map(variableType).map((field) => (field.kind === 'reference' ? POINTER : layoutOf(field)));
  return record(isPolymorphic(type) ? [POINTER, ...fields] : fields, info.declaration.keyword === 'union');
}

function libraryLayout({ name, args }: LibraryType): Layout | undefined {
  if (name === 'pair') return record(args.map(layoutOf));
  if (name === 'array') return repeated(args[0], args[1]?.kind === 'constant' ? Number(args[1].value) : undefined);
  const size = LIBRARY_SIZES.get(name);
  return size === undefined ? undefined : { size, alignment: POINTER.alignment };
}

function layoutOf(type: Type): Layout | undefined {
  switch (type.kind) {
    case 'integer':
      return scalar(Math.ceil(type.bits / 8));
    case 'floating':
      return scalar(FLOATING_SIZES[type.name]);
    case 'pointer':
    case 'nullptr':
      return POINTER;
    case 'reference':
      return layoutOf(type.target);
    case 'enum':
      return layoutOf(underlyingType(type));
    case 'array':
      return repeated(type.element, type.length);
    case 'class':
      return bounded(undefined, () => classLayout(type));
    case 'library':
      return libraryLayout(type);
    default:
      return undefined;
  }
}

export function sizeOf(type: Type): number | undefined {
  return layoutOf(type)?.size;
}

export function alignmentOf(type: Type): number | undefined {
  return layoutOf(type)?.alignment;
}
