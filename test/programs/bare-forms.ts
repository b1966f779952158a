// The forms that only an old Node uses. A current Node's own serve every entry point, so here ours
// are reached by their files.
import { coreSuite } from '../suites/promisify-core';
import { ownFormSuite, questionSuite } from '../suites/promisify-question';
import { test } from '../support/test';

const { exec, execFile } = require('child_process');
const fs = require('fs');
const { prototype } = require('readline').Interface;
const index = require('../..');
const forms = require('../../helpers/forms/node-forms');
const { questionForm } = require('../../helpers/forms/question-form');

const originals = [fs.exists, prototype.question];

function subjectWith(takesOptions) {
  function promisify(fn) {
    const makeForm = new Map([
      [exec, forms.childProcessForm('exec')],
      [execFile, forms.childProcessForm('execFile')],
      [fs.exists, forms.existsForm],
      [fs.write, forms.writeForm],
      [require('http2').connect, forms.connectForm],
      [prototype.question, questionForm(takesOptions)],
    ]).get(fn);
    return makeForm ? makeForm(fn, Promise, !originals.includes(fn)) : index(fn);
  }
  const limits = { lookUp: 'these forms are not looked up' };
  return { name: 'our forms', promisify, namesKey: index.customPromisifyArgs, limits };
}

test('on a host whose question takes no options, a stub gets them if it has room', async (t) => {
  const ask = questionForm(false)(prototype.question, Promise, false);
  const stubs = [
    (query, callback) => callback(`${query} with 2`),
    (query, options, callback) => callback(`${query} with ${typeof options}`),
  ];
  t.deepEqual(await Promise.all(stubs.map((question) => ask.call({ question }, 'asked'))), [
    'asked with 2',
    'asked with object',
  ]);
});

test('on a host whose question takes options, a stub gets them whatever its length', async (t) => {
  const ask = questionForm(true)(prototype.question, Promise, false);
  const question = (...args) => args.pop()(args);
  t.deepEqual(await ask.call({ question }, 'asked'), ['asked', {}]);
});

coreSuite(subjectWith(true));
for (const subject of [subjectWith(true), subjectWith(false)]) {
  questionSuite(subject);
  ownFormSuite(subject, {});
}
