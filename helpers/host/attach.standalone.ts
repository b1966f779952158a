// Replaces attach.ts in the builds that have no dependencies.
import { put } from '../language/properties';

export function attach(target: object, properties: Record<string, unknown>): void {
  Object.keys(properties).forEach((name) => put(target, name, properties[name], false));
}
