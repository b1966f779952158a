// Run by each Jest, down to Node 6. The core modules load after the package.
'use strict';

const made = (global.made = []);
jest.mock('child_process', () => global.made.push('child_process'));
require('util.promisify/auto');
const promisify = require('util.promisify');

test('no mock is made', () => {
  promisify(() => {});
  expect(made).toEqual([]);
});

test('dns.lookup gives the address and its family', () =>
  expect(promisify(require('dns').lookup)('127.0.0.1')).resolves.toEqual({
    address: '127.0.0.1',
    family: 4,
  }));

test('question gives the answer', () => {
  const input = new (require('stream').PassThrough)();
  const reader = require('readline').createInterface({ input });
  const answer = promisify(reader.question).call(reader, '?');
  input.end('answer\n');
  return expect(answer).resolves.toBe('answer');
});

// Node 6 has no http2.
const testOfHttp2 = parseInt(process.versions.node, 10) >= 8 ? test : test.skip;

testOfHttp2('a refused http2.connect rejects', () => {
  const server = require('net').createServer();
  const refused = new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)).then(() => {
    const url = `http://127.0.0.1:${server.address().port}`;
    server.close();
    return promisify(require('http2').connect)(url);
  });
  return expect(refused).rejects.toMatchObject({ code: 'ECONNREFUSED' });
});
