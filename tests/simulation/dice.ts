import { hash } from 'node:crypto';

/** Chance that a seed repeats. */
export function diceFor(seed) {
  let [bytes, offset, block] = [Buffer.alloc(0), 0, 0];
  const next = () => {
    if (offset === bytes.length) [bytes, offset] = [hash('sha512', `${seed} ${block++}`, 'buffer'), 0];
    offset += 4;
    return bytes.readUInt32LE(offset - 4) / 2 ** 32;
  };
  const upTo = (count) => Math.floor(next() * count);
  return { upTo, chance: (probability) => next() < probability, pick: (items) => items[upTo(items.length)] };
}
