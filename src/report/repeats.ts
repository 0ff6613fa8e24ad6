import { listed } from '../engine/text/wording';
import type { Block, Section } from './document';

/** A doubt about a price bears on several sections. It is spelled out in the first, and the others point there. */
export function withWarningsOnce(sections: Section[]): Section[] {
  const firstSaidIn = new Map<string, string>();
  function shortened(block: Block, title: string): Block {
    if (block.type !== 'notes' || block.tone !== 'warning') return block;
    const earlier = [...new Set(block.items.flatMap((item) => firstSaidIn.get(item) ?? []))];
    const fresh = block.items.filter((item) => !firstSaidIn.has(item));
    for (const item of fresh) firstSaidIn.set(item, title);
    // One warning is no longer than the pointer to it.
    if (block.items.length - fresh.length < 2) return block;
    const pointer = `Warnings under ${listed(earlier.map((name) => `“${name}”`))} apply here too.`;
    return { ...block, items: [...fresh, pointer] };
  }
  return sections.map((section) => ({
    ...section,
    blocks: section.blocks.map((block) => shortened(block, section.title)),
  }));
}
