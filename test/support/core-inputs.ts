// Inputs for core functions, made in ways that every Node has.
import { nodeAtLeast } from './runtime';

const readline = require('readline');
const { Stream } = require('stream');

export const bytes = (text) => (nodeAtLeast(6) ? Buffer.from(text) : new Buffer(text));

/** A readline interface that prints through `write`, and reads the `data` events of its `input`. */
export function readerWith(write, terminal = false) {
  const [input, output] = [new Stream(), new Stream()];
  input.resume = input.pause = () => {};
  output.write = write;
  return readline.createInterface({ input, output, terminal });
}
