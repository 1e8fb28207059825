import type { Command } from 'commander';

/** Commander's own words. */
const TRANSLATIONS: [RegExp, string][] = [
  [/^error: /, ''],
  [/unknown command '(.*?)'/, 'No existe la orden «$1».'],
  [/unknown option '(.*?)'/, 'No existe la opción «$1».'],
  [/required option '(.*?)' not specified/, 'Falta la opción «$1».'],
  [/option '(.*?)' argument missing/, 'Falta el valor de «$1».'],
  [/missing required argument '(.*?)'/, 'Falta el argumento «$1».'],
  [/option '(.*?)' argument '(.*?)' is invalid\./, '«$2» no vale para «$1».'],
  [/command-argument value '(.*?)' is invalid for argument '(.*?)'\./, '«$1» no vale para «$2».'],
  [/Allowed choices are/, 'Puede ser:'],
  [/too many arguments.*/, 'Sobran argumentos, o no existe esa orden. Vea telefonema --help.'],
  [/\(Did you mean (?:one of )?(.*)\?\)/, '¿Quiere decir $1?'],
  [/^Usage:/m, 'Uso:'],
  [/^Options:/m, 'Opciones:'],
  [/^Commands:/m, 'Órdenes:'],
  [/^Arguments:/m, 'Argumentos:'],
  [/\[options\]/g, '[opciones]'],
  [/\[command\]/g, '[orden]'],
  [/\(choices:/g, '(valores:'],
];

const translate = (text: string): string => TRANSLATIONS.reduce((done, [from, to]) => done.replace(from, to), text);

export const inSpanish = (program: Command): Command =>
  program
    .helpOption('-h, --help', 'muestra esta ayuda')
    .helpCommand(false)
    .configureOutput({
      writeOut: (text) => process.stdout.write(translate(text)),
      writeErr: (text) => process.stderr.write(translate(text)),
    });
