import { createContext, type ReactElement, use, useId, useState } from 'react';
import { wordsIn } from '#shared/language/spanish';
import type { Line } from '#shared/line/line';
import { zoneNames } from '#shared/line/sections';
import { isRecord } from '#shared/office/reading';
import { companiesIn, sayParty } from '#shared/people/person';
import { unlistedParties } from '#shared/people/signers';
import { useOffice } from '../api/desk-store';
import { attributesOf, type ControlProps, textOf } from './control-props';
import { type Choice, Select } from './Select';

const UNLISTED = '(otra persona)';
const byLabel = (a: Choice, b: Choice): number => a.label.localeCompare(b.label, 'es', { numeric: true });
const plain = (values: readonly string[]): Choice[] => values.map((value) => ({ value, label: value }));

function usePeople(): Choice[] {
  const { state } = useOffice();
  return [...state.people, ...unlistedParties(state)]
    .map((person) => ({ value: person.id, label: sayParty(person) }))
    .sort(byLabel);
}

export const PersonControl = (props: ControlProps): ReactElement => <Select {...props} choices={usePeople()} />;

/** Someone on the list, or anyone else by name and company. */
export function SignerControl(props: ControlProps): ReactElement {
  const { value, onChange, name } = props;
  const unlisted = isRecord(value) ? value : null;
  return (
    <>
      <Select
        {...props}
        choices={[...usePeople(), { value: UNLISTED, label: 'Otra persona, que no está en la lista' }]}
        value={unlisted ? UNLISTED : value}
        onChange={(chosen) => onChange(chosen === UNLISTED ? { name: '', company: '' } : chosen)}
      />
      {unlisted && (
        <span className="row">
          {Object.entries({ name: 'Nombre', company: 'Empresa' }).map(([part, label]) => (
            <input
              key={part}
              name={`${name}.${part}`}
              aria-label={label}
              placeholder={label}
              value={textOf(unlisted[part])}
              onChange={({ target }) => onChange({ ...unlisted, [part]: target.value })}
            />
          ))}
        </span>
      )}
    </>
  );
}

export const VehicleControl = (props: ControlProps): ReactElement => (
  <Select {...props} choices={plain(useOffice().state.vehicles.map(({ id }) => id)).sort(byLabel)} />
);

/** The line that names and pks refer to, where it is a draft rather than the one in force. */
export const DraftLine = createContext<Line | null>(null);

export function ZoneControl(props: ControlProps): ReactElement {
  const { state } = useOffice();
  const line = use(DraftLine) ?? state.line;
  return (
    <Select
      {...props}
      choices={plain([...new Set([...zoneNames(line), ...line.turnouts.map(({ place }) => place)])])}
    />
  );
}

const TRACK_CHOICES: Choice[] = [[1], [2], [1, 2]].map((value) => ({ value, label: value.join(' y ') }));
export const TracksControl = (props: ControlProps): ReactElement => <Select {...props} choices={TRACK_CHOICES} />;

/** Several short names in one blank: "A01, V01" or "1 y 3". */
export function WordsControl(props: ControlProps): ReactElement {
  const { value, onChange } = props;
  const [typed, setTyped] = useState('');
  const words = Array.isArray(value) ? value.map(String) : [];
  return (
    <input
      {...attributesOf(props)}
      autoComplete="off"
      value={wordsIn(typed).join() === words.join() ? typed : words.join(', ')}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange(wordsIn(target.value));
      }}
    />
  );
}

/** Any name, with those already known offered. */
export function CompanyControl(props: ControlProps): ReactElement {
  const id = useId();
  return (
    <>
      <input
        {...attributesOf(props)}
        list={id}
        autoComplete="off"
        value={textOf(props.value)}
        onChange={({ target }) => props.onChange(target.value)}
      />
      <datalist id={id}>
        {companiesIn(useOffice().state.people).map((company) => (
          <option key={company} value={company} />
        ))}
      </datalist>
    </>
  );
}

export const OfficeControl = (props: ControlProps): ReactElement => (
  <Select {...props} choices={plain([...new Set(useOffice().state.line.transitions.map(({ office }) => office))])} />
);
