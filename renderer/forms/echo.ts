import { sayWhereabouts } from '#shared/circulation/whereabouts';
import { typedPk } from '#shared/desk/suggestions';
import { formatPk } from '#shared/line/pk';
import { namePk } from '#shared/line/sections';
import { TRACKS, type Track } from '#shared/line/stretch';
import type { Field, Typed } from '#shared/office/fields';
import { byId, type PersonId, trainCode } from '#shared/office/ids';
import type { State } from '#shared/office/state';
import { expectedNumber } from '#shared/telefonemas/numbering';

/** What the desk understands by a blank, to show under it. */
export function echoOf(state: State, name: string, field: Field, values: Typed): string {
  const value = values[name];
  if (name === 'number' && 'by' in values) {
    const expected = expectedNumber(state, values.by as PersonId);
    return expected ? `le toca el ${expected}` : '';
  }
  if (field.control === 'train') {
    const code = trainCode.safeParse(value).data;
    if (!code) return '';
    return byId(state.trains, code)
      ? sayWhereabouts(state, code).replace(/ por la vía.*| en el pk.*|(?<=bloqueada) de .*/, '')
      : 'desconocido';
  }
  const pk = field.control === 'pk' ? typedPk(value) : undefined;
  if (pk === undefined) return '';
  const tracks = [values.track ?? values.tracks ?? TRACKS].flat().filter(Boolean) as Track[];
  const section = namePk(state.line, pk, tracks.length ? tracks : TRACKS) ?? 'fuera de la línea';
  return value === formatPk(pk) ? section : `${formatPk(pk)} ${section}`;
}
