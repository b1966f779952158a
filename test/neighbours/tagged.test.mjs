// Every function that current Node tags must be in the table of irregular functions, or a stated
// limit.
import assert from 'node:assert/strict';
import { nodeNamed, testOn } from '../harness/binaries.mjs';
import { run } from '../harness/consumer.mjs';
import { read } from '../harness/examples.mjs';
import { irregulars } from '../harness/table.mjs';

/**
 * Runs on that Node. A function that is its own form already returns a promise, and is passed over.
 */
function listTagged() {
  const seen = new Set();
  function visit(value, name, depth) {
    if (Object(value) !== value || seen.has(value) || value instanceof Promise) {
      return;
    }
    seen.add(value);
    if (
      Object.getOwnPropertySymbols(value).some(
        (key) => /promisify/i.test(key.description) && value[key] !== value,
      )
    ) {
      console.log(`tagged ${name}`);
    }
    for (const key of depth < 4 ? Object.getOwnPropertyNames(value) : []) {
      try {
        const member = value[key];
        Promise.resolve(member instanceof Promise && member).catch(() => {});
        visit(member, `${name}.${key}`, depth + 1);
      } catch {
        // A getter that needs an instance.
      }
    }
  }
  const { builtinModules } = process.getBuiltinModule('module');
  builtinModules
    .filter((name) => !/^_/.test(name))
    .forEach((name) => visit(process.getBuiltinModule(name), name, 0));
  process.exit();
}

testOn(nodeNamed(26), 'each tagged function is in the table, or in the limits', (binary) => {
  const tagged = [
    ...run(binary, ['--no-warnings', '-e', `(${listTagged})()`]).matchAll(/^tagged (.*)/gm),
  ].map(([, name]) => name);
  const limits = read('docs/troubleshooting.md');
  assert.deepEqual(
    irregulars.filter((name) => !tagged.includes(name)),
    [],
  );
  assert.deepEqual(
    tagged.filter((name) => !irregulars.includes(name) && !limits.includes(`\`${name}\``)),
    [],
  );
});
