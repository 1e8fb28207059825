import type { ReactElement } from 'react';
import type { Control as ControlName } from '#shared/office/fields';
import { Checklist } from './Checklist';
import { attributesOf, type ControlProps, textOf } from './control-props';
import {
  PersonControl,
  SignerControl,
  TracksControl,
  VehicleControl,
  WordsControl,
  ZoneControl,
} from './list-controls';
import { Select } from './Select';

const INPUT_TYPES: Partial<Record<ControlName, string>> = {
  date: 'date',
  time: 'time',
  datetime: 'datetime-local',
  password: 'password',
};

function TextControl(props: ControlProps): ReactElement {
  const { field, value, onChange } = props;
  const fallback = field.schema.safeParse(undefined).data;
  const shared = {
    ...attributesOf(props),
    value: textOf(value),
    placeholder: textOf(fallback) || undefined,
    autoComplete: 'off',
    spellCheck: false,
  };
  if (field.control === 'paragraph')
    return <textarea {...shared} rows={2} onChange={({ target }) => onChange(target.value)} />;
  return (
    <input
      {...shared}
      type={INPUT_TYPES[field.control] ?? 'text'}
      onChange={({ target }) => onChange(field.control === 'train' ? target.value.toUpperCase() : target.value)}
    />
  );
}

const FlagControl = (props: ControlProps): ReactElement => (
  <input
    {...attributesOf(props)}
    type="checkbox"
    checked={(props.value ?? props.field.schema.safeParse(undefined).data) === true}
    onChange={({ target }) => props.onChange(target.checked)}
  />
);

const CONTROLS: Partial<Record<ControlName, (props: ControlProps) => ReactElement>> = {
  choice: (props) => <Select {...props} choices={props.field.options ?? []} />,
  flag: FlagControl,
  tracks: TracksControl,
  trains: WordsControl,
  turnouts: WordsControl,
  person: PersonControl,
  signer: SignerControl,
  vehicle: VehicleControl,
  zone: ZoneControl,
  checklist: Checklist,
};

/** The input for one simple field, with no label around it. */
export function Control(props: ControlProps): ReactElement {
  const Chosen = CONTROLS[props.field.control] ?? TextControl;
  return <Chosen {...props} />;
}
