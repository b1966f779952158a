// Whatever starts the tests has loaded classes.cjs, if the engine can parse it.
export const fixtures = typeof classFixtures === 'undefined' ? undefined : classFixtures;
export const needsClasses = { skip: !fixtures && 'this engine has no private fields' };
