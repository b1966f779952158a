// Data about a wrapper or a view, which is freed together with it.
import { getOwnPropertyDescriptor } from '../../helpers/language/built-ins';
import { put } from '../../helpers/language/properties';
import { recall, remember, type WeakCache } from '../../helpers/language/weak-cache';
import { hasWeakMap } from './key-cache';

/** Without `WeakMap`, a note is a hidden property. So only objects that we made may get one. */
const noteKey = 'util-promisify-shim.note';

interface Carried<Note> {
  notes: WeakCache<Note>;
  owner: object;
  note: Note;
}

export function addNote<Note>(notes: WeakCache<Note>, owner: object, note: Note): void {
  if (hasWeakMap) {
    remember(notes, owner, note);
  } else {
    put(owner, noteKey, { notes, owner, note }, false);
  }
}

export function noteOn<Note>(notes: WeakCache<Note>, owner: object): Note | undefined {
  if (hasWeakMap) {
    return recall(notes, owner);
  }
  const carried = getOwnPropertyDescriptor(owner, noteKey)?.value as Carried<Note> | undefined;
  // A wrapper of the owner has a copy of the note.
  const isOwnNote = carried?.notes === notes && carried.owner === owner;
  return isOwnNote ? carried.note : undefined;
}
