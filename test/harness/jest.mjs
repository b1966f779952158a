import { run } from './consumer.mjs';
import { toolFile } from './tools.mjs';

const environments = {
  edge: '@edge-runtime/jest-environment/dist/index.js',
  jsdom: 'jest-environment-jsdom/build/index.js',
  node: 'jest-environment-node/build/index.js',
};

/** Returns a function that runs a group's Jest on some of a project's tests, and gives its output. */
export const jestIn =
  (folder) =>
  ([binary, ...flags], group, environment, tests, settings) => {
    const config = {
      rootDir: folder,
      roots: [tests],
      transform: {},
      cache: false,
      testEnvironment: toolFile(group, environments[environment]),
      ...settings,
    };
    return run(
      binary,
      [
        ...flags,
        toolFile(group, 'jest/bin/jest.js'),
        '-i',
        '--no-watchman',
        '--config',
        JSON.stringify(config),
      ],
      { cwd: folder },
    );
  };
