/** What an expression can assign to. */
import type { Type } from '../../semantics';
import { sidesOf, type Term } from '../terms/term';
import type { Run } from './context';
import { unread } from './path';

export interface Place {
  /** It lives and dies within the call, so writing to it affects no other call. */
  readonly isLocal: boolean;
  read(): Term;
  write(value: Term): void;
}

export function localPlace(run: Run, initial: Term): Place {
  let current = initial;
  const place: Place = {
    isLocal: true,
    read: () => current,
    write: (value) => {
      current = value;
    },
  };
  run.locals.push(place);
  return place;
}

/** A write to outside state is only noted: it matters if some result depends on that state. */
export function outsidePlace(run: Run, term: Term): Place {
  return {
    isLocal: false,
    read: () => term,
    write: () => {
      if (sidesOf(term) !== 0) throw unread('it changes data that belongs to the values it compares');
      run.notes.written.add(term);
    },
  };
}

export function fieldPlace(run: Run, object: Place, name: string, type: Type): Place {
  const { terms } = run;
  if (!object.isLocal) return outsidePlace(run, terms.field(object.read(), name, type));
  return {
    isLocal: true,
    read: () => terms.field(object.read(), name, type),
    write: (value) => object.write(terms.make('update', name, [object.read(), value], object.read().type)),
  };
}

/** A part of a local object that can be read, but whose changes are not followed. */
export function partPlace(run: Run, whole: Place, part: Term): Place {
  if (!whole.isLocal) return outsidePlace(run, part);
  return {
    isLocal: true,
    read: () => part,
    write: () => {
      throw unread('it fills a local container');
    },
  };
}
