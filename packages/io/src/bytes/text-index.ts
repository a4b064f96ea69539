/** A slot holds a text's hash, the place of its characters and its number. */
const SLOT = 3;

/**
 * A number for each text. It is quicker than a Map for a file in random order, since the texts
 * are kept side by side in one array, and not scattered over the heap.
 */
export class TextIndex {
  size = 0;
  private slots: Int32Array = new Int32Array(16 * SLOT);
  /** Each text's length, then its characters. Place 0 is left free to mark an empty slot. */
  private characters: Uint16Array = new Uint16Array(64);
  private end = 1;

  get(text: string): number | undefined {
    const slot = this.find(hashOf(text), text);
    return this.slots[slot + 1] === 0 ? undefined : this.slots[slot + 2];
  }

  /** Adds a text that is not yet there. A very long one is not kept. */
  add(text: string, number: number): void {
    if (text.length > 0xffff) return;
    if (2 * SLOT * ++this.size > this.slots.length) {
      const old = this.slots;
      this.slots = new Int32Array(2 * old.length);
      for (let slot = 0; slot < old.length; slot += SLOT)
        if (old[slot + 1] !== 0) this.put(old[slot], old[slot + 1], old[slot + 2]);
    }
    if (this.end + text.length >= this.characters.length) {
      const old = this.characters;
      this.characters = new Uint16Array(2 * (this.end + text.length));
      this.characters.set(old);
    }
    this.put(hashOf(text), this.end, number);
    this.characters[this.end++] = text.length;
    for (let place = 0; place < text.length; place++)
      this.characters[this.end++] = text.charCodeAt(place);
  }

  private put(hash: number, start: number, number: number): void {
    const slot = this.find(hash);
    this.slots[slot] = hash;
    this.slots[slot + 1] = start;
    this.slots[slot + 2] = number;
  }

  /** The slot that holds a text, or else the first free one for its hash. */
  private find(hash: number, text?: string): number {
    const { slots } = this;
    let slot = SLOT * (hash & (slots.length / SLOT - 1));
    while (slots[slot + 1] !== 0) {
      if (slots[slot] === hash && text !== undefined && this.holds(slots[slot + 1], text)) break;
      slot = slot + SLOT === slots.length ? 0 : slot + SLOT;
    }
    return slot;
  }

  private holds(start: number, text: string): boolean {
    const { characters } = this;
    if (characters[start] !== text.length) return false;
    for (let place = 0; place < text.length; place++)
      if (characters[start + 1 + place] !== text.charCodeAt(place)) return false;
    return true;
  }
}

/** FNV-1a, with its high bits folded into the low ones that choose the slot. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let place = 0; place < text.length; place++)
    hash = Math.imul(hash ^ text.charCodeAt(place), 0x01000193);
  return hash ^ (hash >>> 15);
}
