// The behaviour of the adapters on any runtime.
import './adapter-options';
import './dual';
import './in-place';
import './promisify-all';
import './promisify-all-clients';
import './promisify-all-names';
import './promisify-all-stubs';
import './promisify-with';
