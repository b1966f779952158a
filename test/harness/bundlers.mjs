// Each bundler, with no configuration but what a test gives. Each resolves `{ code, warnings }`.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import vm from 'node:vm';
import { write } from '../../scripts/files.mjs';
import { tools } from './tools.mjs';

const require = tools('bundlers');

const webpackNamed = (name) => async (entry, options) => {
  const context = path.dirname(entry);
  const { compilation } = await promisify(require(name))({
    mode: 'production',
    context,
    entry,
    output: { path: context, filename: 'out.js' },
    ...options,
  });
  return {
    code: fs.readFileSync(path.join(context, 'out.js'), 'utf8'),
    warnings: [...compilation.errors, ...compilation.warnings],
  };
};

/** React Native and Expo set `allowOptionalDependencies`, and a bare Metro does not. */
const metroNamed =
  (name) =>
  async (entry, { allowOptionalDependencies = false, ...resolver } = {}) => {
    const beside = createRequire(require.resolve(name));
    const projectRoot = path.dirname(entry);
    const runtime = path.dirname(beside.resolve('metro-runtime/package.json'));
    const { getDefaultConfig, mergeConfig } = beside('metro-config');
    const warnings = [];
    const config = mergeConfig(await getDefaultConfig(projectRoot), {
      resolver: { useWatchman: false, extraNodeModules: { 'metro-runtime': runtime }, ...resolver },
      // Metro's own transform of `import`, in place of a Babel preset.
      transformer: {
        allowOptionalDependencies,
        getTransformOptions: async () => ({ transform: { experimentalImportSupport: true } }),
      },
      watchFolders: [projectRoot, runtime],
      cacheStores: [],
      maxWorkers: 1,
      reporter: {
        update: (event) => /warn|error/.test(event.type + event.level) && warnings.push(event),
      },
    });
    const { warn } = console;
    console.warn = (...args) => warnings.push(args);
    const { code } = await require(name)
      .runBuild(config, { entry, platform: 'ios' })
      .finally(() => {
        console.warn = warn;
      });
    return { code, warnings };
  };

export const bundlers = {
  async esbuild(entry, options) {
    const { outputFiles, warnings } = await require('esbuild').build({
      entryPoints: [entry],
      bundle: true,
      minify: true,
      write: false,
      ...options,
    });
    return { code: outputFiles[0].text, warnings };
  },

  webpack: webpackNamed('webpack'),

  rspack: webpackNamed('@rspack/core'),

  async webpack4(entry, options) {
    // It hashes with MD4, which OpenSSL 3 has dropped.
    const crypto = require('node:crypto');
    const { createHash } = crypto;
    crypto.createHash = (name) => createHash(name === 'md4' ? 'md5' : name);
    return webpackNamed('webpack-4')(entry, options).finally(() => {
      crypto.createHash = createHash;
    });
  },

  async browserify(entry, options) {
    const bundler = require('browserify')(entry, options);
    return { code: String(await promisify(bundler.bundle).call(bundler)), warnings: [] };
  },

  async rollup(entry, { format = 'cjs', commonjs = true, ...resolveOptions } = {}) {
    const warnings = [];
    const plugins = [
      require('@rollup/plugin-node-resolve').nodeResolve(resolveOptions),
      commonjs && require('@rollup/plugin-commonjs')(),
    ];
    const bundle = await require('rollup').rollup({
      input: entry,
      plugins,
      onwarn: ({ message }) => warnings.push(message),
    });
    const { output } = await bundle.generate({ format, name: 'bundle' });
    // Without its comments, which tests would take for code.
    return {
      code: require('esbuild').transformSync(output[0].code, { minifyWhitespace: true }).code,
      warnings,
    };
  },

  async rolldown(entry, options) {
    const { build } = await import(pathToFileURL(require.resolve('rolldown')));
    const warnings = [];
    const { output } = await build({
      input: entry,
      platform: 'browser',
      write: false,
      output: { format: 'iife', minify: true },
      onLog: (level, { message }) => warnings.push(message),
      ...options,
    });
    return { code: output[0].code, warnings };
  },

  async vite(entry, options) {
    const vite = await import(pathToFileURL(require.resolve('vite')));
    const root = path.dirname(entry);
    write(
      path.join(root, 'index.html'),
      `<script type="module" src="/${path.basename(entry)}"></script>`,
    );
    const warnings = [];
    const record = (message) => warnings.push(message);
    const customLogger = {
      ...vite.createLogger('silent'),
      warn: record,
      warnOnce: record,
      error: record,
    };
    const { output } = await vite.build({ root, customLogger, ...options });
    return { code: output[0].code, warnings };
  },

  metro: metroNamed('metro'),

  /** That of React Native 0.76. */
  metro81: metroNamed('metro-0.81'),
};

/** Runs a bundle with a browser's globals, and resolves the line that it prints. */
export function lineFrom(code) {
  // Vite's own preload check looks at `document`.
  const document = { createElement: () => ({ relList: { supports: () => true } }) };
  return new Promise((log) =>
    vm.runInNewContext(code, {
      console: { log },
      setTimeout: (...args) => setTimeout(...args),
      document,
    }),
  );
}
