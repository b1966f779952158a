// Run by Jest in the Edge Runtime's environment, whose global `Symbol` is another realm's.
'use strict';

const index = require('util.promisify');
const { promisifyAll, promisifyWith } = require('util.promisify/adapters');

test('a symbol here is no instance of Symbol', () => {
  expect(Object(Symbol('any')) instanceof Symbol).toBe(false);
});

describe.each([
  ['index', index],
  ['implementation', index.implementation],
])('%s', (name, promisify) => {
  test('a wrapper comes back unchanged', async () => {
    const wrapper = promisify((callback) => callback(null, 'v'));
    expect(promisify(wrapper)).toBe(wrapper);
    expect(await wrapper()).toBe('v');
  });

  test("an adapter's wrapper is not wrapped again", async () => {
    expect(await promisify(promisifyWith(() => 3, { style: 'sync' }))()).toBe(3);
    expect(
      await promisify(promisifyAll(() => 4, { include: [], excludeMain: false, style: 'sync' }))()
    ).toBe(4);
  });
});
