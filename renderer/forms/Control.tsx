import type { ReactElement } from 'react';
import type { Control as ControlName } from '#shared/office/fields';
import { DateInput } from '../ui/DateInput';
import { Checklist } from './Checklist';
import { Composition } from './Composition';
import { attributesOf, type ControlProps, textOf } from './control-props';
import {
  CompanyControl,
  OfficeControl,
  PersonControl,
  SignerControl,
  TracksControl,
  VehicleControl,
  WordsControl,
  ZoneControl,
} from './list-controls';
import { Photos } from './Photos';
import { Select } from './Select';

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
      type={field.control === 'password' ? 'password' : 'text'}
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

const dateControl =
  (kind: 'date' | 'time' | 'datetime') =>
  (props: ControlProps): ReactElement => (
    <DateInput {...attributesOf(props)} kind={kind} value={textOf(props.value)} onChange={props.onChange} />
  );

const CONTROLS: Partial<Record<ControlName, (props: ControlProps) => ReactElement>> = {
  choice: (props) => <Select {...props} choices={props.field.options ?? []} />,
  flag: FlagControl,
  date: dateControl('date'),
  time: dateControl('time'),
  datetime: dateControl('datetime'),
  tracks: TracksControl,
  trains: WordsControl,
  turnouts: WordsControl,
  person: PersonControl,
  signer: SignerControl,
  vehicle: VehicleControl,
  zone: ZoneControl,
  office: OfficeControl,
  checklist: Checklist,
  composition: Composition,
  photos: Photos,
  company: CompanyControl,
};

/** The input for one simple field, with no label around it. */
export function Control(props: ControlProps): ReactElement {
  const Chosen = CONTROLS[props.field.control] ?? TextControl;
  return <Chosen {...props} />;
}
