import { listOf, quantity } from '../../language/spanish';
import { type Element, isBalise, sayElement } from '../installation';
import {
  ahead,
  type Check,
  distanceTo,
  facingAlike,
  type Measurement,
  meanGradient,
  measure,
  notChecked,
  ofKind,
  type Survey,
  WORDINGS,
} from './survey';

/** §9.3 as proposed: from the second L7 to the buffer, in metres, for gradients from +10 ‰ down to −10 ‰. */
const L7_TO_BUFFER = [84, 85, 86, 87, 88, 90, 91, 92, 93, 94, 96, 97, 99, 100, 102, 104, 105, 107, 109, 111, 113];
const L7_SPACING = { min: 35, max: 77 };
/** An L7 further than this from a buffer is not taken to guard it. */
const GUARDS_WITHIN = 1000;

const at = ({ wording }: Survey, section: string): string => `${WORDINGS[wording]} §${section}`;
const balisesIn = ({ elements }: Survey): Element[] => elements.filter(({ kind }) => isBalise(kind));

const noneOf = (
  source: string,
  level: Measurement['level'],
  subject: string,
  rule: string,
  found: readonly Element[],
): Measurement => ({
  source,
  level,
  subject,
  rule,
  measured: listOf(found.map(({ id }) => id)) || 'ninguna',
  required: 'ninguna',
  met: !found.length,
});

/** §4.1. */
const advanceBalises: Check = (survey) => {
  const max = { CONV: 430, AV: 570, RAM: survey.wording === 'current' ? 760 : 430 }[survey.settings.asfaMode];
  return ofKind(survey, 'advanceBalise').map((advance) => {
    const partner = ofKind(survey, 'signalBalise').find(({ signal }) => signal === advance.signal);
    const [source, subject, rule] = [
      at(survey, '4.1'),
      `Señal ${advance.signal}`,
      `De la baliza previa a la de señal (modo ${survey.settings.asfaMode})`,
    ];
    return partner
      ? measure(source, 'must', subject, rule, Math.abs(partner.pk - advance.pk), { max })
      : notChecked(source, subject, rule, 'No consta su baliza de señal.');
  });
};

function toTheBuffer(survey: Survey, second: Element, buffer: Element): Measurement {
  const [source, subject] = [at(survey, '9.3'), sayElement(buffer)];
  if (survey.wording === 'current')
    return notChecked(
      source,
      subject,
      'De la primera L7 a la topera',
      'Necesita la velocidad, el porcentaje de freno y las tablas de frenado.',
    );
  const gradient = meanGradient(survey.line, second.pk, buffer.pk);
  // Between two rows of the table, the one that asks for more.
  const min = gradient > 10 ? undefined : L7_TO_BUFFER[10 - Math.floor(gradient)];
  const rule = `De la segunda L7 a la topera (${quantity(gradient + 0)} ‰)`;
  return min === undefined
    ? notChecked(source, subject, rule, 'La tabla va de −10 a +10 ‰.')
    : measure(source, 'general', subject, rule, distanceTo(second, buffer), { min });
}

/** §9. */
const stoppingZones: Check = (survey) =>
  ofKind(survey, 'buffer').flatMap((buffer) => {
    const proposed = survey.wording === 'proposed';
    const subject = sayElement(buffer);
    const l7s = facingAlike(buffer, ofKind(survey, 'l7'))
      .filter(
        (balise) =>
          balise.track === buffer.track &&
          distanceTo(balise, buffer) >= 0 &&
          distanceTo(balise, buffer) <= GUARDS_WITHIN,
      )
      .sort((a, b) => distanceTo(b, buffer) - distanceTo(a, buffer));
    const [first, second] = l7s;
    if (!first) return [];
    const pair: Measurement = {
      source: at(survey, '9.1'),
      level: 'must',
      subject,
      rule: 'Balizas L7',
      measured: String(l7s.length),
      required: '2',
      met: l7s.length === 2,
    };
    if (!second) return [pair];
    const spacing = (section: string, level: Measurement['level'], bounds: object): Measurement =>
      measure(at(survey, section), level, subject, 'Separación de las L7', distanceTo(first, second), bounds);
    const beforeBuffer = (candidates: Element[]): Element[] =>
      ahead(first, candidates).filter(
        (other) =>
          other !== second &&
          distanceTo(other.facing === first.facing ? other : { ...other, facing: first.facing }, buffer) >= 0,
      );
    return [
      pair,
      spacing('9.1', 'must', { max: L7_SPACING.max }),
      spacing('9.2', proposed ? 'must' : 'recommended', { min: L7_SPACING.min }),
      ...(proposed ? [spacing('9.3', 'general', { min: L7_SPACING.max })] : []),
      toTheBuffer(survey, second, buffer),
      noneOf(
        at(survey, '9.3'),
        proposed ? 'general' : 'must',
        subject,
        'Agujas entre la primera L7 y la topera',
        beforeBuffer(ofKind(survey, 'toe')),
      ),
      noneOf(
        at(survey, '9.4'),
        'must',
        subject,
        'Otras balizas entre la primera L7 y la topera',
        beforeBuffer(balisesIn(survey)),
      ),
    ];
  });

/** §8.5, which only the proposal has. */
const gaugeChangers: Check = (survey) =>
  ofKind(survey, 'gaugeChanger').flatMap((changer) => {
    const subject = sayElement(changer);
    if (survey.wording === 'current')
      return notChecked(
        at(survey, '8'),
        subject,
        'Balizas en el cambiador',
        'El borrador no cita el texto en vigor de este apartado.',
      );
    const { pk, to = pk } = changer;
    const onTrack = balisesIn(survey).filter(({ track }) => track === changer.track);
    const ofRunningSignal = ({ signal }: Element): boolean =>
      signal !== undefined && !ofKind(survey, 'shunt').some(({ id }) => id === signal);
    const tooEarly = onTrack
      .filter(
        (mode) =>
          mode.kind === 'modeBalise' && distanceTo(mode, changer) < 0 && Math.abs(mode.pk - pk) <= GUARDS_WITHIN,
      )
      .flatMap((mode) =>
        facingAlike(mode, onTrack).filter(
          (other) => ofRunningSignal(other) && distanceTo(other, changer) < 0 && distanceTo(other, mode) > 0,
        ),
      );
    return [
      noneOf(
        at(survey, '8.5'),
        'must',
        subject,
        'Balizas dentro del cambiador',
        onTrack.filter((balise) => balise.pk >= pk && balise.pk <= to),
      ),
      noneOf(at(survey, '8.5'), 'must', subject, 'Balizas de señal antes de la de cambio de modo', tooEarly),
    ];
  });

const beyondTheText: Check = (survey) => [
  notChecked(
    at(survey, '4.2'),
    'Balizas previas',
    'Distancia a la señal según la declividad',
    'El borrador no reproduce la tabla.',
  ),
  notChecked(at(survey, '6.1'), 'Balizas de cambio de velocidad', 'Ubicación', 'Necesita la NAG 5-0-1.1.'),
];

export const NAS_154: Check[] = [advanceBalises, stoppingZones, gaugeChangers, beyondTheText];
