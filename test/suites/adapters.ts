// The behaviour of the adapters on any runtime.
import './adapter-options';
import './dual';
import './promisify-all';
import './promisify-with';
