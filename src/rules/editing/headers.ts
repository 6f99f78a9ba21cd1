import { words } from '../../semantics';

const NAMES_BY_HEADER: readonly (readonly [string, string])[] = [
  ['algorithm', 'min max sort find lexicographical_compare'],
  ['cmath', 'isnan lround llround round fabs'],
  ['compare', 'strong_ordering weak_ordering partial_ordering'],
  ['cstddef', 'size_t'],
  ['cstring', 'strcmp strncmp memcmp'],
  ['functional', 'hash less greater equal_to function'],
  ['iterator', 'next prev begin end'],
  ['map', 'map multimap'],
  ['queue', 'priority_queue'],
  ['set', 'set multiset'],
  ['string', 'string'],
  ['string_view', 'string_view'],
  ['tuple', 'tie tuple make_tuple get forward_as_tuple'],
  ['unordered_map', 'unordered_map unordered_multimap'],
  ['unordered_set', 'unordered_set unordered_multiset'],
  ['utility', 'pair make_pair move'],
  ['vector', 'vector'],
];

const HEADERS = new Map(
  NAMES_BY_HEADER.flatMap(([header, names]) => [...words(names)].map((name) => [name, header] as const)),
);

/** The standard header that declares a name. */
export function headerOf(name: string): string | undefined {
  return HEADERS.get(name);
}
