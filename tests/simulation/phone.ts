/** What the people on the line have said and the office has not yet heard. Each caller's messages keep their order. */
export class Phone {
  waiting = [];
  heard = [];
  numbers = new Map();

  dial(by, message) {
    this.waiting.push({ ...message, by });
  }

  number(by) {
    this.numbers.set(by, ((this.numbers.get(by) ?? 0) % 999) + 1);
    return this.numbers.get(by);
  }

  /** The oldest message of one caller. */
  take(by) {
    const index = this.waiting.findIndex((message) => message.by === by);
    return index < 0 ? null : this.waiting.splice(index, 1)[0];
  }

  numbered(message) {
    const said = { ...message, number: this.number(message.by) };
    this.heard = [...this.heard.slice(-40), said];
    return said;
  }
}
