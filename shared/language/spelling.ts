const DIGITS = ['cero', 'uno', 'dos', 'tres', 'cuatro', 'cinco', 'seis', 'siete', 'ocho', 'nueve'];
const FIGURE = /(\b[A-Z]?\d+(?:[+:]\d+)?\b)/;

export interface SpelledPart {
  text: string;
  /** How a figure is said; null for the words between figures. */
  spoken: string | null;
}

const sayCharacter = (character: string): string => {
  if (character === '+') return 'más';
  if (character === ':') return '·';
  return /\d/.test(character) ? (DIGITS[Number(character)] ?? character) : character;
};

/** §4.3.2: in a read-back, figures are said one digit at a time. */
export const spellFigures = (text: string): SpelledPart[] =>
  text
    .split(FIGURE)
    .map((part, index) => ({ text: part, spoken: index % 2 ? [...part].map(sayCharacter).join(' ') : null }))
    .filter((part) => part.text !== '');
