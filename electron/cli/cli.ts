import { Argument, Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { EXPORT_FORMATS } from '#shared/api/export-fields';
import { LISTS } from '#shared/lists/catalogue';
import { isDay } from '#shared/time/local-time';
import { version } from '../../package.json';
import { causeOf, UserError } from '../failure';
import { backupCommand, exportCommand, restoreCommand, sealCommand, verifyCommand } from './custody-commands';
import { openCommand, serveCommand } from './desk-commands';
import { importCommand } from './import-command';
import { replayCommand } from './replay-command';
import { inSpanish } from './spanish-usage';

const FAILED_CHECK = 1;
const BAD_USAGE = 2;

function port(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('Debe ser un número entre 0 y 65535.');
  return Number(text);
}

function day(text: string): string {
  const iso = text.replace(/^(\d\d)\/(\d\d)\/(\d{4})$/, '$3-$2-$1');
  if (!isDay(iso)) throw new InvalidArgumentError('Debe ser una fecha como 2026-03-10 o 10/03/2026.');
  return iso;
}

const DATA = ['--data <carpeta>', 'carpeta de datos'] as const;
const OUT = ['--out <archivo>', 'archivo que se escribe'] as const;

const program = inSpanish(new Command('telefonema'))
  .description('Puesto de una oficina de circulación en fase de construcción. Sin orden, abre el puesto.')
  .version(version, '-V, --version', 'muestra la versión')
  .exitOverride()
  .action(openCommand);

program
  .command('serve')
  .description('sirve el puesto en este equipo y muestra su dirección')
  .option(...DATA)
  .option('--port <n>', 'puerto; uno libre si se omite', port)
  .option('--demo', 'abre la oficina de demostración')
  .action(async (options) => void (await serveCommand(options)));

program
  .command('replay')
  .description('reproduce cada escenario en un registro nuevo')
  .argument('<archivo...>')
  .option('--json', 'una línea JSON por paso')
  .option('--data <carpeta>', 'conserva el registro, como simulacro, en una carpeta nueva o vacía')
  .action(replayCommand);

program
  .command('verify')
  .description('comprueba el registro y nombra el primer asiento incorrecto')
  .option(...DATA)
  .option('--file <archivo>', 'una copia o una exportación JSON Lines, en lugar de --data')
  .option('--seal <archivo>', 'un sello guardado aparte')
  .action(verifyCommand);

program
  .command('seal')
  .description('escribe un sello firmado del registro')
  .requiredOption(...DATA)
  .requiredOption(...OUT)
  .action(sealCommand);

program
  .command('export')
  .description('exporta los dos libros')
  .requiredOption(...DATA)
  .addOption(new Option('--format <formato>', 'formato').choices(Object.keys(EXPORT_FORMATS)).makeOptionMandatory())
  .requiredOption(...OUT)
  .option('--from <fecha>', 'primer día', day)
  .option('--to <fecha>', 'último día', day)
  .action(exportCommand);

program
  .command('backup')
  .description('hace una copia verificada')
  .requiredOption(...DATA)
  .requiredOption(...OUT)
  .action(backupCommand);

program
  .command('restore')
  .description('restaura una copia')
  .argument('<archivo>')
  .requiredOption(...DATA)
  .action(restoreCommand);

program
  .command('import')
  .description('muestra una lista tal como la entiende el importador')
  .addArgument(new Argument('<lista>', 'cuál').choices(Object.keys(LISTS)))
  .argument('<archivo>')
  .option('--dry-run', 'no guarda nada')
  .option('--json', 'en JSON')
  .action(importCommand);

// A reader such as `head` may stop listening early.
process.stdout.on('error', () => process.exit());

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode && BAD_USAGE;
  else {
    console.error(error instanceof UserError ? error.message : `Error inesperado: ${causeOf(error)}.`);
    process.exitCode =
      error instanceof UserError && error.code !== 'check-failed' && error.code !== 'write-failed'
        ? BAD_USAGE
        : FAILED_CHECK;
  }
}
