import type { ReactElement } from 'react';
import { type Day, isDay, plusDays } from '#shared/time/local-time';
import { useOffice } from '../api/desk-store';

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
  return (
    <div className="row no-print">
      <button
        type="button"
        aria-label={step > 1 ? 'Semana anterior' : 'Día anterior'}
        onClick={() => onChange(plusDays(day, -step))}
      >
        ←
      </button>
      <input
        type="date"
        aria-label="Día"
        value={day}
        onChange={({ target }) => isDay(target.value) && onChange(target.value)}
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
