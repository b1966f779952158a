// Compiles the files of test/types against the packed package, as users' compilers would.
import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { write } from '../../scripts/files.mjs';
import { complaintsOf, currentNodeTypes } from '../harness/compilers.mjs';
import { consumer } from '../harness/consumer.mjs';
import { assertExactTypes } from '../harness/exact-types.mjs';

/**
 * Each resolution's module kind, and the extensions that make a file an ES module or CommonJS under
 * it.
 */
const resolutions = {
  node16: ['node16', ['.mts', '.cts']],
  bundler: ['preserve', ['.ts']],
  node10: ['commonjs', ['.ts']],
};

/** The text that an editor shows on hovering over a use of an import. */
function descriptionOf(folder, specifier, name) {
  const file = path.join(folder, 'described.ts');
  const code = `import { ${name} as subject } from '${specifier}';\nsubject;`;
  write(file, code);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({
      module: ts.ModuleKind.Node16,
      types: [],
      lib: ['lib.es2020.d.ts'],
    }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptSnapshot: (each) => ts.ScriptSnapshot.fromString(ts.sys.readFile(each)),
    getScriptVersion: () => '1',
  });
  return ts.displayPartsToString(
    service.getQuickInfoAtPosition(file, code.lastIndexOf('subject')).documentation,
  );
}

for (const types of [[], ['node']]) {
  const folder = consumer(types.length && { '@types/node': currentNodeTypes });

  for (const version of ['5.0', '5.9', '6', '7']) {
    for (const [moduleResolution, [module, extensions]] of Object.entries(resolutions)) {
      // A resolution only finds the files, so one compiler of each kind tries the others. TypeScript 7
      // has dropped node10, and 5.0 cannot read @types/node.
      const isOwnCompiler = version === '5.9' && !types.length;
      const triesIt =
        module === 'node16' || isOwnCompiler || (version === '7' && module === 'preserve');
      if (!triesIt || (version === '5.0' && types.length)) {
        continue;
      }
      test(`TypeScript ${version}, ${moduleResolution}, ${types.length ? 'with' : 'without'} @types/node, with strict on and off`, () => {
        assertExactTypes(version, folder, extensions, { module, moduleResolution, types });
      });
    }
  }

  if (!types.length) {
    test('the error for an unknown option names it', () => {
      write(
        path.join(folder, 'typo.ts'),
        "import { promisifyAll } from 'util.promisify/adapters';\npromisifyAll({}, { sufix: 'Async' });",
      );
      assert.match(
        complaintsOf('5.9', folder, ['typo.ts'], { module: 'node16', types }),
        /The option 'sufix' is unknown/,
      );
    });

    test('the error for options that name no method shows both ways', () => {
      write(
        path.join(folder, 'unnamed.ts'),
        "import { promisifyAll } from 'util.promisify/adapters';\npromisifyAll({}, { arity: 1 });",
      );
      assert.match(
        complaintsOf('5.9', folder, ['unnamed.ts'], { module: 'node16', types }),
        /Give 'suffix' or 'include'/,
      );
    });

    test('a method that is not named keeps its own calls under an old lib', () => {
      write(
        path.join(folder, 'old-lib.ts'),
        `import { promisifyAll } from 'util.promisify/adapters';
        declare const target: { get(id: 1): Promise<2>; list(done: (e: Error, v: 3) => void): 3[] };
        const view = promisifyAll(target, { include: ['list'] });
        const results: [Promise<2>, Promise<3>] = [view.get(1), view.list()];
        // @ts-expect-error
        view.list(() => {});`,
      );
      for (const version of ['5.0', '5.9', '7']) {
        const options = { module: 'node16', types, lib: ['es2015'] };
        assert.equal(complaintsOf(version, folder, ['old-lib.ts'], options), '');
      }
    });

    test('the error for an object says that a function is wanted', () => {
      for (const entry of ['util.promisify', 'util.promisify/callbackify']) {
        write(
          path.join(folder, 'object.ts'),
          `import convert = require('${entry}');\nconvert({});`,
        );
        assert.match(
          complaintsOf('5.9', folder, ['object.ts'], { module: 'node16', types }),
          /parameter of type 'Function \| \(\(\.\.\.args/,
        );
      }
    });

    test('each function that can be imported has a description, and a name that of the default export', () => {
      const described = (entry, name) => descriptionOf(folder, `util.promisify${entry}`, name);
      assert.equal(described('', 'promisify'), described('', 'default'));
      assert.equal(described('/callbackify', 'callbackify'), described('/callbackify', 'default'));
      const names = {
        '': ['promisify', 'implementation', 'getPolyfill', 'shim'],
        '/callbackify': ['callbackify', 'implementation', 'getPolyfill', 'shim'],
        '/adapters': ['promisifyWith', 'promisifyAll', 'fromCallback', 'fromPromise', 'asCallback'],
      };
      for (const [entry, list] of Object.entries(names)) {
        list.forEach((name) =>
          assert.match(described(entry, name), /\w+ \w+/, `${name} of ${entry}`),
        );
      }
    });
  } else {
    test("the hover of an overloaded function's wrapper is its signatures", () => {
      const file = path.join(folder, 'hover.ts');
      write(
        file,
        "import crypto = require('crypto');\nimport promisify = require('util.promisify');\npromisify(crypto.scrypt);",
      );
      const program = ts.createProgram([file], {
        strict: true,
        module: ts.ModuleKind.Node16,
        types,
        typeRoots: [path.join(folder, 'node_modules/@types')],
      });
      const checker = program.getTypeChecker();
      const type = checker.getTypeAtLocation(
        program.getSourceFile(file).statements.at(-1).expression,
      );
      const signature = (more) =>
        `\\(\\(password: \\w+, salt: \\w+, keylen: number${more}\\) => Promise<\\w+>\\)`;
      assert.match(
        checker.typeToString(
          type,
          undefined,
          ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
        ),
        new RegExp(`^Overloads<${signature('')} & ${signature(', options: ScryptOptions')}>$`),
      );
    });
  }
}
