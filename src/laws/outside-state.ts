import { derivesFrom, sameType, thisType, type Ordering, type VariableSymbol } from '../semantics';
import { footprintOf } from './symbolic/footprint';

/** The captured, global and static variables that an ordering reads, and the fields of the object that it belongs to. */
export function outsideStateOf(ordering: Ordering): readonly VariableSymbol[] {
  const { outside, ownFields } = footprintOf(ordering.instance);
  const owner = ordering.form === 'member' ? undefined : thisType(ordering.instance.scope);
  const fields = [...ownFields].filter(([, type]) => owner && (sameType(owner, type) || derivesFrom(owner, type)));
  const isValueItself = owner !== undefined && sameType(owner, ordering.subject) && !ordering.instance.symbol.lambda;
  return [...outside, ...(isValueItself ? [] : fields.map(([field]) => field))];
}
