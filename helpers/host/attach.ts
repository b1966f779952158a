import { create } from '../language/built-ins';

type Predicates = Record<string, () => boolean>;

/** The package is slow to load, so only `index` files use it. */
const defineProperties = require('define-properties') as (
  target: object,
  properties: object,
  predicates: Predicates,
) => void;

/** Gives an entry point its own properties, non-enumerable, whatever it inherits. */
export function attach(target: object, properties: Record<string, unknown>): void {
  // Without a predicate, an inherited name is skipped. With a plain `true`, its getter runs.
  const predicates = create(null) as Predicates;
  for (const name of Object.keys(properties)) {
    predicates[name] = () => true;
  }
  defineProperties(target, properties, predicates);
}
