// Replaces object-keys.ts in the builds that have no dependencies.
export const { keys } = Object;
