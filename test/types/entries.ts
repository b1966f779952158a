import main, { custom, promisify, type Promisified } from 'util.promisify';
import required = require('util.promisify');
import implementation = require('util.promisify/implementation');
import getPolyfill from 'util.promisify/polyfill';
import shim from 'util.promisify/shim.js';
import 'util.promisify/auto';
import callbackifyMain, { callbackify } from 'util.promisify/callbackify';
import callbackifyImplementation from 'util.promisify/callbackify/implementation';
import shimCallbackify = require('util.promisify/callbackify/shim');
import 'util.promisify/callbackify/auto';
import adapters = require('util.promisify/adapters');
import { type Cb, expect, type NodeCb } from './expect.js';

declare function load(id: number, callback: Cb<string>): void;
type Load = (id: number) => Promise<string>;

expect(main(load)).is<Load>();
expect(promisify(load)).is<Load>();
expect(required.promisify(load)).is<Load>();
expect(required.implementation(load)).is<Load>();
expect(implementation(load)).is<Load>();
expect(getPolyfill()(load)).is<Load>();
expect(shim()(load)).is<Load>();
expect(adapters.promisifyWith(load)).is<Load>();
expect(main(load)).is<Promisified<typeof load>>();

declare const tagged: typeof load & { [custom]: () => Promise<1> };
declare const alsoTagged: typeof load & { [implementation.custom]: () => Promise<1> };
expect(implementation(tagged)()).is<Promise<1>>();
expect(promisify(alsoTagged)()).is<Promise<1>>();

for (const each of [callbackifyMain, callbackify, callbackifyImplementation, shimCallbackify()]) {
  expect(each(main(load))).is<(id: number, callback: NodeCb<string>) => void>();
}
