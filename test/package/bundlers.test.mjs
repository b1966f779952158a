// The entry points bundle for a browser with no configuration, no polyfill and no warning.
// bundled-util.test.mjs has auto and shim, which look for `util`.
import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { entries, write } from '../../scripts/files.mjs';
import { bundlers, lineFrom } from '../harness/bundlers.mjs';
import { consumer, runScript } from '../harness/consumer.mjs';
import { tools, toolFile } from '../harness/tools.mjs';

const require = tools('bundlers');
const folder = consumer();

function save(name, code) {
  write(path.join(folder, name), code);
  return path.join(folder, name);
}

const imports = save(
  'imports.js',
  `
import main, { promisify, custom, shim } from 'util.promisify';
import implementation from 'util.promisify/implementation';
import getPolyfill from 'util.promisify/polyfill';
import { callbackify, shim as shimCallbackify } from 'util.promisify/callbackify';
import callbackifyImplementation from 'util.promisify/callbackify/implementation';
import getCallbackify from 'util.promisify/callbackify/polyfill';
import { promisifyAll } from 'util.promisify/adapters';

const view = promisifyAll({ sleep: callbackify(promisify(setTimeout)) }, { include: ['sleep'] });
view.sleep(10, 'v').then((value) => console.log(JSON.stringify([
  value, main === promisify, custom === implementation.custom, shim() === getPolyfill(),
  shimCallbackify() === getCallbackify(), typeof callbackifyImplementation,
])));`,
);
const printed = JSON.stringify(['v', true, true, true, true, 'function']);

const requires = save(
  'requires.js',
  `
var promisify = require('util.promisify');
var sleep = require('util.promisify/callbackify')(promisify(setTimeout));
require('util.promisify/adapters').promisifyWith(sleep)(10, 'v').then(function (value) {
  console.log([value, promisify.implementation === require('util.promisify/implementation.js')].join());
});`,
);

const reactNative = {
  resolverMainFields: ['react-native', 'browser', 'main'],
  unstable_conditionNames: ['react-native'],
};
const bothConditions = ['require', 'import', 'react-native'];
const withRequire = ['browser', 'import', 'require'];
const rolldownWithRequire = ['rolldown', { resolve: { conditionNames: withRequire } }];
const viteWithRequire = ['vite', { resolve: { conditions: withRequire } }];
const withNoUtil = [
  ['esbuild', 'esbuild'],
  ['webpack 5', 'webpack'],
  ['Rspack', 'rspack'],
  ['Vite', 'vite'],
  ['Vite with the require condition on', ...viteWithRequire],
  ['Rolldown', 'rolldown'],
  ['Rolldown with the require condition on', ...rolldownWithRequire],
  ['Rollup for a browser', 'rollup', { browser: true, format: 'iife' }],
  ['Metro', 'metro'],
  ['Metro without exports', 'metro', { unstable_enablePackageExports: false }],
  ["Metro with React Native's fields", 'metro', reactNative],
  [
    "Metro with React Native's fields, without exports",
    'metro',
    { ...reactNative, unstable_enablePackageExports: false },
  ],
  [
    "React Native 0.76's Metro, with exports",
    'metro81',
    {
      ...reactNative,
      unstable_enablePackageExports: true,
      unstable_conditionNames: bothConditions,
    },
  ],
  [
    'Metro with the import and require conditions on',
    'metro',
    { ...reactNative, unstable_conditionNames: bothConditions },
  ],
  ['esbuild with the import condition always on', 'esbuild', { conditions: ['import', 'module'] }],
  ['webpack 5 for browsers and ES5', 'webpack', { target: ['web', 'es5'] }],
  ...['browser', 'react-native'].flatMap((host) => {
    const conditions = [host, 'import', 'require'];
    return [
      [
        `webpack 5 with only ${conditions}`,
        'webpack',
        { resolve: { conditionNames: conditions, aliasFields: [] } },
      ],
      [
        `esbuild with only ${conditions}`,
        'esbuild',
        { conditions, platform: 'neutral', format: 'iife' },
      ],
    ];
  }),
];
for (const [title, name, options] of withNoUtil) {
  test(
    `${title} makes a bundle that works and knows nothing of Node`,
    { timeout: 120_000 },
    async () => {
      for (const [entry, line] of [
        [imports, printed],
        [requires, 'v,true'],
      ]) {
        const { code, warnings } = await bundlers[name](entry, options);
        assert.deepEqual(warnings, []);
        // Metro's own prelude has `process` and `global`.
        const names = name.startsWith('metro')
          ? /\b(?:Buffer|child_process|moduleLoadList|bytesRead)\b/
          : /\b(?:process|global(?! Promise|\.Promise = )|Buffer|child_process|moduleLoadList|bytesRead)\b/;
        assert.equal(names.exec(code)?.[0], undefined);
        assert.equal(await lineFrom(code), line);
      }
    },
  );
}

for (const options of [
  { platform: 'node' },
  { platform: 'node', format: 'esm' },
  { platform: 'neutral' },
]) {
  test(`esbuild with ${JSON.stringify(options)} makes a bundle that Node runs unaided`, async () => {
    for (const [entry, line] of [
      [imports, printed],
      [requires, 'v,true'],
    ]) {
      const { code, warnings } = await bundlers.esbuild(entry, options);
      assert.deepEqual(warnings, []);
      assert.equal(
        runScript(
          process.execPath,
          folder,
          options.platform === 'node' && !options.format ? 'bundle.cjs' : 'bundle.mjs',
          code,
        ),
        line,
      );
    }
  });
}

const unaimed = [
  [
    'Rollup',
    'rollup',
    { format: 'iife' },
    [
      [imports, printed],
      [requires, 'v,true'],
    ],
  ],
  [
    'Rollup with no CommonJS plugin',
    'rollup',
    { format: 'iife', commonjs: false },
    [[imports, printed]],
  ],
  [
    "esbuild's neutral platform",
    'esbuild',
    { platform: 'neutral', format: 'iife' },
    [
      [imports, printed],
      [requires, 'v,true'],
    ],
  ],
];
for (const [title, name, options, cases] of unaimed) {
  test(`${title}, aimed at no host, makes a bundle that works where there is no util`, async () => {
    for (const [entry, line] of cases) {
      const { code, warnings } = await bundlers[name](entry, options);
      assert.deepEqual([warnings, await lineFrom(code)], [[], line]);
    }
  });
}

test('an import for a browser takes nothing from outside the package', () => {
  for (const conditions of [undefined, ['import', 'module']]) {
    const { metafile } = require('esbuild').buildSync({
      entryPoints: [imports],
      absWorkingDir: folder,
      bundle: true,
      write: false,
      metafile: true,
      conditions,
    });
    assert.deepEqual(
      Object.keys(metafile.inputs).filter(
        (file) => !file.startsWith('node_modules/util.promisify/dist/esm/'),
      ),
      ['imports.js'],
    );
  }
});

test('with the import condition always on, each path that exports a function gives it to require', async () => {
  const paths = entries.filter((entry) => !/auto|adapters/.test(entry));
  const types = save(
    'types.js',
    `console.log([${paths.map((entry) => `typeof require('util.promisify/${entry}')`)}].join());`,
  );
  const tools = [
    ['esbuild', { conditions: ['import', 'module'] }],
    ['esbuild', { conditions: ['import'], platform: 'neutral', format: 'iife' }],
    ['rollup', { exportConditions: ['import'], format: 'iife' }],
    ['webpack', { resolve: { conditionNames: ['import', '...'] } }],
    ['webpack', { resolve: { conditionNames: ['browser', 'import', 'require'] } }],
    ['webpack', { resolve: { conditionNames: ['import', 'require'] } }],
  ];
  for (const [name, options] of tools) {
    assert.equal(
      await lineFrom((await bundlers[name](types, options)).code),
      paths.map(() => 'function').join(),
      name,
    );
  }
});

test(
  'webpack 5 with no one host warns of core modules, until it is told which to build for',
  { timeout: 120_000 },
  async () => {
    for (const target of [['web', 'node'], 'es5']) {
      const output = { path: folder, filename: 'out.js', chunkFormat: false };
      const plain = await bundlers.webpack(requires, { target, output });
      assert.deepEqual([plain.warnings.length > 0, await lineFrom(plain.code)], [true, 'v,true']);
      const told = await bundlers.webpack(requires, {
        target,
        output,
        resolve: { conditionNames: ['browser', '...'] },
      });
      assert.deepEqual([told.warnings, await lineFrom(told.code)], [[], 'v,true']);
    }
  },
);

test('an ES module can import the adapters as a default, as in Node', async () => {
  const entry = save(
    'default.mjs',
    "import adapters from 'util.promisify/adapters'; console.log(Object.keys(adapters).sort().join());",
  );
  assert.equal(
    await lineFrom((await bundlers.esbuild(entry)).code),
    'asCallback,fromCallback,fromPromise,promisifyAll,promisifyWith',
  );
});

test(
  'webpack, Vite, Rolldown and Rollup drop the adapters that are not imported',
  { timeout: 120_000 },
  async () => {
    const entry = save(
      'one.js',
      "import { asCallback } from 'util.promisify/adapters'; self.kept = asCallback;",
    );
    for (const [name, options] of [
      ['webpack'],
      ['vite'],
      ['rolldown'],
      ['rollup', { browser: true }],
    ]) {
      const { code } = await bundlers[name](entry, options);
      assert.deepEqual(
        [code.includes('ERR_FALSY_VALUE_REJECTION'), /multiArgs|promisify\.custom/.test(code)],
        [true, false],
        name,
      );
    }
  },
);

const oneAdapter = save(
  'one-call.js',
  `
import { asCallback } from 'util.promisify/adapters';
asCallback(Promise.reject(0), (error) => console.log(error.code));`,
);

// They then get CommonJS, and keep the files that the adapters share with promisify.
for (const [name, options] of [rolldownWithRequire, viteWithRequire]) {
  test(`${name} drops them with the require condition on too`, { timeout: 120_000 }, async () => {
    const { code } = await bundlers[name](oneAdapter, options);
    assert.equal(await lineFrom(code), 'ERR_FALSY_VALUE_REJECTION');
    assert.deepEqual(code.match(/\b(?:promisifyAll|promisifyWith|from[A-Z]\w+)\b/g), null);
  });
}

const besideUtil = save(
  'beside-util.js',
  `
var util = require('util');
var theirs = util.promisify;
require('util.promisify/auto');
var ours = require('util.promisify');
function tagged(key) {
  var fn = function () {};
  fn[key] = function () {};
  return [ours(fn) === fn[key], util.promisify(fn) === fn[key]].join();
}
var wrapper = ours(function () {});
var agree = !theirs || (theirs(wrapper) === wrapper && ours(wrapper = theirs(function () {})) === wrapper);
util.promisify(setTimeout)(1, 'v').then(function (value) {
  console.log([value, typeof theirs, util.promisify === ours.implementation,
    tagged(ours.custom), tagged((theirs || ours).custom), agree].join());
});`,
);

for (const version of ['0.10', '0.11', '0.12']) {
  const util = toolFile('bundlers', `util-${version}/util.js`);
  const builtins = { ...require('browserify/lib/builtins.js'), util };
  for (const [name, options] of [
    ['browserify', { builtins }],
    ['webpack4', { resolve: { alias: { util$: util } } }],
  ]) {
    test(
      `with ${name}, auto installs on util ${version}, and tags work both ways`,
      { timeout: 120_000 },
      async () => {
        const { code, warnings } = await bundlers[name](besideUtil, options);
        assert.deepEqual(warnings, []);
        assert.equal(
          await lineFrom(code),
          `v,${version === '0.10' ? 'undefined' : 'function'},true,true,true,true,true,true`,
        );
      },
    );
  }
}

const moduleUtil = save(
  'module-util.js',
  'export function promisify() {} export function callbackify() {}',
);
const onModuleUtil = save(
  'on-module-util.js',
  `
import { promisify as theirs } from 'util';
import 'util.promisify/auto';
import 'util.promisify/callbackify/auto';
import promisify from 'util.promisify';
import callbackify from 'util.promisify/callbackify';
console.log([promisify.shim() === promisify.implementation,
  callbackify.shim() === callbackify.implementation, typeof theirs.custom].join());`,
);

const aliasing = [
  ['esbuild', { platform: 'neutral', format: 'iife', alias: { util: moduleUtil } }],
  [
    'webpack',
    {
      target: 'electron-renderer',
      externalsPresets: { node: false },
      resolve: { alias: { util$: moduleUtil } },
    },
  ],
  ['webpack4', { resolve: { alias: { util$: moduleUtil } } }],
];
for (const [name, options] of aliasing) {
  test(
    `with ${name}, auto leaves a util that is an ES module as it is`,
    { timeout: 120_000 },
    async () => {
      assert.equal(
        await lineFrom((await bundlers[name](onModuleUtil, options)).code),
        'true,true,undefined',
      );
    },
  );
}

test(
  'webpack 4 keeps a bare import of auto, and bundles every entry point',
  { timeout: 120_000 },
  async () => {
    const bare = save(
      'bare.js',
      "import 'util.promisify/auto'; import util from 'util'; console.log(typeof util.promisify.customPromisifyArgs);",
    );
    for (const [entry, line] of [
      [bare, 'symbol'],
      [imports, printed],
    ]) {
      const { code, warnings } = await bundlers.webpack4(entry);
      assert.deepEqual([warnings, await lineFrom(code)], [[], line]);
    }
  },
);

const named = `
import promisify, { custom, shim } from 'util.promisify';
import * as all from 'util.promisify';
import implementation, { customPromisifyArgs } from 'util.promisify/implementation';
import callbackify, { getPolyfill } from 'util.promisify/callbackify';
import * as allCallbackify from 'util.promisify/callbackify';
console.log([
  typeof custom, typeof shim, typeof customPromisifyArgs, typeof getPolyfill, all.implementation === implementation,
  all.default === promisify, allCallbackify.callbackify === callbackify,
  Object.keys(promisify).length + Object.keys(callbackify).length,
].join());`;

const transpilers = {
  Babel: () =>
    runScript(
      process.execPath,
      folder,
      'babel.cjs',
      require('@babel/core').transformSync(named, {
        plugins: [require('@babel/plugin-transform-modules-commonjs')],
      }).code,
    ),
  SWC: () =>
    runScript(
      process.execPath,
      folder,
      'swc.cjs',
      require('@swc/core').transformSync(named, { module: { type: 'commonjs' } }).code,
    ),
  Metro: async () =>
    lineFrom(
      (await bundlers.metro(save('named.js', named), { unstable_enablePackageExports: false }))
        .code,
    ),
};
for (const [name, print] of Object.entries(transpilers)) {
  test(`named imports have their values when ${name} compiles them, and stay non-enumerable`, async () => {
    assert.equal(await print(), 'symbol,function,symbol,function,true,true,true,0');
  });
}
