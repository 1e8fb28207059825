import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractAll, listPackage } from '@electron/asar';
import { expect, test } from 'vitest';
import { shellReport } from '../shell/shell-report';
import { newFolder } from '../support/folders';

test('packed against a stand-in runtime, the archive has all that runs and nothing else', { timeout: 600_000 }, () => {
  const folder = newFolder();
  const runtime = join(folder, 'runtime');
  for (const part of ['resources', 'locales']) mkdirSync(join(runtime, part), { recursive: true });
  writeFileSync(join(runtime, 'locales', 'es.pak'), '');
  writeFileSync(join(runtime, 'electron'), '', { mode: 0o755 });
  writeFileSync(join(runtime, 'version'), JSON.parse(readFileSync('package.json', 'utf8')).devDependencies.electron);
  // Fuses are bytes of the real binary.
  const config = join(folder, 'builder.yml');
  writeFileSync(config, readFileSync('electron-builder.yml', 'utf8').replace(/^electronFuses:\n( .*\n)+/m, ''));
  const settings = [`-c.electronDist=${runtime}`, `-c.directories.output=${folder}`];
  execFileSync(process.execPath, ['scripts/dist.mjs', '--linux', 'dir', '--config', config, ...settings]);

  const archive = join(
    folder,
    process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`,
    'resources',
    'app.asar',
  );
  const files = listPackage(archive);
  const needed = [
    /^\/dist\/node\/main\.js$/,
    /^\/dist\/node\/worker\.js$/,
    /^\/dist\/renderer\/index\.html$/,
    /^\/dist\/renderer\/assets\/inter-latin.*\.woff2$/,
    /^\/dist\/renderer\/assets\/puesto.*\.png$/,
    /^\/migrations\/meta\/_journal\.json$/,
    /^\/resources\/demo\.json$/,
    /pdfmake\/fonts\/Roboto\/Roboto-Regular\.ttf$/,
  ];
  expect(needed.filter((pattern) => !files.some((file) => pattern.test(file)))).toEqual([]);
  const native = files.filter((file) => /better-sqlite3.*\.node$/.test(file));
  expect(native.filter((file) => existsSync(`${archive}.unpacked${file}`)).join()).toContain('linux');
  const unwanted =
    /^\/(tests|shared|electron|renderer|docs|bench|scripts|\.\w+)\b|\.map$|node_modules\/(node|node-linux.*|vite|typescript|electron|@playwright)$/;
  expect(files.filter((file) => unwanted.test(file))).toEqual([]);

  extractAll(archive, join(folder, 'app'));
  expect(shellReport(join(folder, 'app', 'dist', 'node', 'main.js'))).toMatchObject({
    text: expect.stringContaining('Autorizo la ocupación'),
    scriptType: expect.stringContaining('javascript'),
    pdf: '%PDF-',
  });
});
