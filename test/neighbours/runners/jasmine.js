// Jasmine restores a spy when its spec ends, so each check takes several specs, in order.
/* global jasmine, spyOn, expectAsync */
'use strict';

const { promisifyAll } = require('util.promisify/adapters');

const read = (callback) => callback(null, 'real');
const listed = { include: ['read'] };

for (const [name, options] of [
  ['read', listed],
  ['readAsync', { suffix: 'Async' }],
]) {
  for (const target of [{ read }, Object.create({ read })]) {
    const keys = Object.keys(target);
    const view = promisifyAll(target, options);
    const subject = `${keys.length ? 'an own' : 'an inherited'} ${name}`;

    it(`a stub of ${subject} runs, and stays off the target`, async () => {
      spyOn(view, name).and.resolveTo('stub');
      await expectAsync(view[name]()).toBeResolvedTo('stub');
      expect([target.read, Object.keys(target)]).toEqual([read, keys]);
    });

    it(`a spy on ${subject} calls through`, async () => {
      spyOn(view, name).and.callThrough();
      await expectAsync(view[name]()).toBeResolvedTo('real');
    });

    it(`${subject} then follows the target again`, async () => {
      expect([target.read, Object.keys(target)]).toEqual([read, keys]);
      spyOn(target, 'read').and.callFake((callback) => callback(null, 'later'));
      await expectAsync(view[name]()).toBeResolvedTo('later');
    });
  }
}

it('an assigned spy stays on the view over a listed method, and else reaches the target', () => {
  const target = { read, onData: null };
  const view = promisifyAll(target, listed);
  const spy = jasmine.createSpy();
  view.read = view.onData = spy;
  expect([target.read, view.read, target.onData]).toEqual([read, spy, spy]);
});

it("a spy on the target's async method gets no callback", async () => {
  const target = { read, count: async (...args) => args.length };
  const view = promisifyAll(target, listed);
  spyOn(target, 'count').and.callThrough();
  await expectAsync(view.count(1)).toBeResolvedTo(1);
});
