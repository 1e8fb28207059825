// npm runs this before it packs the project, and when it installs it from a git URL.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build, install, ROOT } from './setup.mjs';

if (!process.env.TELEFONEMA_INSTALLING) {
  if (!existsSync(join(ROOT, 'node_modules', 'vite'))) install();
  build();
}
