import { expect, test } from 'vitest';
import { TestDesk } from '../../tests/support/desk';
import { withSuggestions } from './suggestions';

test.each([
  ['running-order', { airBrake: 'isolated' }],
  ['edit-vehicle', { maxKmh: 60 }],
])('the form of %s keeps all that was not typed, its load and its brake settings too', (act, change) => {
  const desk = new TestDesk();
  const wagon = () => desk.state.vehicles.find(({ id }) => id === 'W1');
  const settings = { loadT: 42.5, airBrake: 'on', brakeRegime: 'goods', loadLever: 'loaded', doubleCoupling: true };
  desk.given('running-order', { vehicle: 'W1', ...settings });
  const before = wagon();
  desk.given(act, withSuggestions(desk.state, act, { vehicle: 'W1', ...change }, null));
  expect(wagon()).toEqual({ ...before, ...change });
});
