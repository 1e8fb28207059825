import { globSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { difference, outcomeOf } from '#shared/scenarios/scenario';
import { Office } from '../../electron/office/office';
import { replay, scenarioFrom } from '../../electron/office/replay';
import { registerIn } from '../../electron/paths';
import { Register } from '../../electron/register/register';
import { newFolder } from '../support/folders';
import world from './world.json';

test.each([...globSync('tests/scenarios/*/*.json'), 'resources/demo.json', ...globSync('resources/drills/*.json')])(
  '%s',
  (file) => {
    const scenario = scenarioFrom(file, { ...world, ...JSON.parse(readFileSync(file, 'utf8')) });
    const register = Register.open(registerIn(newFolder()));
    onTestFinished(() => register.close());
    const office = new Office(register, Date.now);
    const differences = [...replay(office, file, scenario)].flatMap(([step, entry], index) => {
      const fault = difference(step.expect ?? { result: 'recorded', codes: [] }, outcomeOf(entry));
      return fault ? [`step ${index + 1}: ${fault}`] : [];
    });
    expect(differences).toEqual([]);
    expect(register.stateAt()).toEqual(office.state);
  },
);
