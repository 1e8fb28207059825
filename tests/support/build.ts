export { build as default } from '../../scripts/setup.mjs';
