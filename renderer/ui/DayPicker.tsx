import { type ReactElement, useState } from 'react';
import { type Day, isDay, plusDays } from '#shared/time/local-time';
import { useOffice } from '../api/desk-store';
import { DateInput } from './DateInput';

export function DayPicker({
  day,
  onChange,
  step = 1,
}: {
  day: Day;
  onChange: (day: Day) => void;
  step?: number;
}): ReactElement {
  const { today } = useOffice();
  const [unfinished, setUnfinished] = useState<string | null>(null);
  const type = (value: string): void => {
    setUnfinished(isDay(value) ? null : value);
    if (isDay(value)) onChange(value);
  };
  return (
    <div className="row no-print">
      <button
        type="button"
        aria-label={step > 1 ? 'Semana anterior' : 'Día anterior'}
        onClick={() => onChange(plusDays(day, -step))}
      >
        ←
      </button>
      <DateInput
        kind="date"
        aria-label="Día"
        value={unfinished ?? day}
        onChange={type}
        onBlur={() => setUnfinished(null)}
      />
      <button
        type="button"
        aria-label={step > 1 ? 'Semana siguiente' : 'Día siguiente'}
        onClick={() => onChange(plusDays(day, step))}
      >
        →
      </button>
      <button type="button" onClick={() => onChange(today)}>
        Hoy
      </button>
    </div>
  );
}
