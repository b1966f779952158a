// promisifyAll on the shapes that real clients have.
import { promisifyAll } from '../../adapters';
import { mostMethods } from '../support/chosen';
import { lacks } from '../support/runtime';
import { answerOf, answering, attach, echo, refuses, testsOf } from '../support/tools';

const test = testsOf('promisifyAll');

function delegating() {
  return function (request, callback) {
    this.send(request, callback);
  };
}

/** Returns its `this`. Like a shorthand method, it has no prototype. */
function receiverOnly() {
  function method() {
    return this;
  }
  method.prototype = undefined;
  return method;
}

test('a capitalised method runs on the target, so the helpers that it calls are plain', async (t) => {
  function Client() {
    this.Own = delegating();
  }
  Client.prototype.send = echo;
  Client.prototype.SayHello = function SayHello(request, callback) {
    this.send(request, callback);
  };
  const client = new Client();
  client.GET = function GET(request, callback) {
    this.send(request, callback);
  };
  const view = promisifyAll(client, mostMethods);
  for (const name of ['SayHello', 'GET', 'Own']) {
    const {
      args: [, result],
    } = await answerOf((callback) => view[name]('request', callback));
    t.deepEqual(
      [result.receiver === client, result.args, view[name] === view[name]],
      [true, ['request'], true],
      name,
    );
  }
});

test('a constructor stays itself, with methods, inherited ones or none', async (t) => {
  function Point() {}
  function shape() {}
  shape.prototype.area = () => {};
  function square() {}
  square.prototype = Object.create(shape.prototype);
  const target = { Point, Shape: shape, Square: square };
  const view = promisifyAll(target, mostMethods);
  t.deepEqual(
    Object.keys(target).filter((key) => view[key] !== target[key]),
    [],
  );
  t.equal(promisifyAll(Object.create(target), mostMethods).Shape, shape);
  t.ok(new (promisifyAll(Object.create(target), mostMethods).Point)() instanceof Point);
});

test('a function under its own name is a constructor if the name has any small letter', async (t) => {
  function URLParser() {}
  function PointXY() {}
  function GET_2() {
    return this;
  }
  const target = { URLParser, PointXY, GET_2 };
  const view = promisifyAll(target, mostMethods);
  t.deepEqual(
    [view.URLParser === URLParser, view.PointXY === PointXY, view.GET_2() === target],
    [true, true, true],
  );
});

test('a frozen function is no class for having that word in it', async (t) => {
  function kind(callback) {
    callback(null, 'a class of its own');
  }
  t.equal(
    await promisifyAll({ kind: Object.freeze(kind) }, mostMethods).kind(),
    'a class of its own',
  );
});

test(
  'a bound constructor stays itself',
  { skip: !/^bound /.test(echo.bind(null).name) && 'this engine does not name bound functions' },
  async (t) => {
    const Bound = Date.bind(null, 0);
    t.equal(promisifyAll({ Bound }, mostMethods).Bound, Bound);
  },
);

test(
  'a method whose name merely has "bound" in it runs on the target',
  {
    skip: !Object.getOwnPropertyDescriptor(echo, 'name').configurable && 'this engine fixes names',
  },
  async (t) => {
    for (const name of ['Inbound', 'boundary', 'Inbound call', 'Bound call']) {
      const target = { Method: attach(receiverOnly(), 'name', name) };
      t.equal(promisifyAll(target, mostMethods).Method(), target, name);
    }
  },
);

test(
  "an EventTarget's methods are plain calls",
  { skip: typeof EventTarget !== 'function' && 'this runtime has none' },
  async (t) => {
    const target = new EventTarget();
    target.load = answering(null, 'loaded');
    const view = promisifyAll(target, mostMethods);
    let heard = 0;
    const listener = () => heard++;
    t.deepEqual(
      [view.addEventListener('ping', listener), view.dispatchEvent(new Event('ping'))],
      [undefined, true],
    );
    view.removeEventListener('ping', listener);
    target.dispatchEvent(new Event('ping'));
    t.deepEqual([heard, await view.load()], [1, 'loaded']);
  },
);

test('so are those of an object with its shape, unless include names them', async (t) => {
  const target = {
    addEventListener: () => 'plain',
    dispatchEvent: () => 'plain',
    load: answering(null, 'loaded'),
  };
  t.deepEqual(
    [
      promisifyAll(target, mostMethods).dispatchEvent(),
      await promisifyAll(target, mostMethods).load(),
    ],
    ['plain', 'loaded'],
  );
  t.ok(promisifyAll(target, { include: ['dispatchEvent'] }).dispatchEvent() instanceof Promise);
});

test(
  'a stub of the global EventTarget needs no prototype',
  { skip: typeof EventTarget !== 'function' && 'this runtime has none' },
  async (t) => {
    const target = {
      addEventListener: () => 'plain',
      dispatchEvent: () => 'plain',
      load: answering(null, 'loaded'),
    };
    const real = EventTarget;
    globalThis.EventTarget = echo.bind(null);
    let views;
    try {
      views = [promisifyAll(target, mostMethods), promisifyAll(target, { include: ['load'] })];
    } finally {
      globalThis.EventTarget = real;
    }
    for (const view of views) {
      t.deepEqual([view.dispatchEvent(), await view.load()], ['plain', 'loaded']);
    }
  },
);

/** A client that makes each method as it is read. */
const remote = (traps) =>
  new Proxy({}, { get: (_, key) => (key === 'size' ? 3 : answering(null, key)), ...traps });

test('a target may list keys that have no descriptor', { skip: lacks.proxy }, async (t) => {
  const target = remote({ ownKeys: () => ['ping', 'size'] });
  const view = promisifyAll(target, mostMethods);
  t.deepEqual([await view.ping(), view.size, view.ping === view.ping], ['ping', 3, true]);
  t.equal(await promisifyAll(target, { suffix: 'Async' }).pingAsync(), 'ping');
  t.equal(await Object.preventExtensions(view).ping(), 'ping');
});

test('include reaches a method that the target does not list', { skip: lacks.proxy }, async (t) => {
  const view = promisifyAll(remote(), { include: ['ping', 'size'] });
  t.deepEqual([await view.ping(), view.ping === view.ping, view.size], ['ping', true, 3]);
  t.equal(
    await promisifyAll(remote({ has: () => true }), {
      include: ['ping'],
      suffix: 'Async',
    }).pingAsync(),
    'ping',
  );
  const forwarding = new Proxy({}, { get: (_, key) => ({ ping: echo })[key] });
  refuses(
    t,
    () => promisifyAll(forwarding, { include: ['pong'] }),
    'ERR_INVALID_ARG_VALUE',
    'pong',
  );
});

test(
  'a suffix reaches a method that the target does not list',
  { skip: lacks.proxy },
  async (t) => {
    const view = promisifyAll(remote(), { suffix: 'Async' });
    t.deepEqual(
      [await view.pingAsync(), view.pingAsync === view.pingAsync, view.ping === view.ping],
      ['ping', true, true],
    );
    t.equal(Object.getOwnPropertyDescriptor(view, 'pingAsync').value, view.pingAsync);
  },
);

test('an unlisted method is followed when it is replaced', { skip: lacks.proxy }, async (t) => {
  const methods = { ping: answering(null, 'old') };
  const view = promisifyAll(new Proxy({}, { get: (_, key) => methods[key] }), {
    include: ['ping'],
  });
  t.equal(await view.ping(), 'old');
  methods.ping = answering(null, 'new');
  t.equal(await view.ping(), 'new');
});

test('an unlisted method can be written back', { skip: lacks.proxy }, async (t) => {
  const methods = { ping: echo };
  const view = promisifyAll(
    new Proxy(
      {},
      { get: (_, key) => methods[key], set: (_, key, value) => Reflect.set(methods, key, value) },
    ),
    { include: [] },
  );
  const saved = view.ping;
  view.ping = answering();
  view.ping = saved;
  t.equal(methods.ping, echo);
});

test("a target's has trap is never asked", { skip: lacks.proxy }, async (t) => {
  const client = new Proxy(
    { ping: answering(null, 'pong') },
    {
      has() {
        throw new Error('asked');
      },
    },
  );
  t.deepEqual(
    [
      await promisifyAll(client, mostMethods).ping(),
      await promisifyAll(client, { suffix: 'Async' }).pingAsync(),
    ],
    ['pong', 'pong'],
  );
});

test('a revoked Proxy among the methods spoils no other', { skip: lacks.proxy }, async (t) => {
  const { proxy, revoke } = Proxy.revocable(() => {}, {});
  const target = { revoked: proxy, ping: answering(null, 'pong') };
  revoke();
  t.equal(await promisifyAll(target, mostMethods).ping(), 'pong');
  t.equal(await promisifyAll(target, { suffix: 'Async' }).pingAsync(), 'pong');
});
