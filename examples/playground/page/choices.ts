import { type MessageType, type Mode, messageTypes } from 'bibwire';
import { create, select } from './elements.js';
import { profilesOf } from './profiles.js';
import type { Settings } from './reading.js';

const MODES: readonly Mode[] = ['strict', 'tolerant', 'lenient'];
const FIRST_SAMPLE: MessageType = 'ncip2.LookupUserResponse';
const PROFILES = [...new Set(messageTypes.flatMap((type) => profilesOf(type)))].sort();

function group(label: string, names: readonly string[]): HTMLElement[] {
  const element = create('optgroup', ...names.map((name) => new Option(name)));
  element.setAttribute('label', label);
  return names.length > 0 ? [element] : [];
}

export function offerTypes(): void {
  const standardOf = (type: string): string => type.slice(0, type.indexOf('.'));
  for (const standard of new Set(messageTypes.map(standardOf))) {
    const types = messageTypes.filter((type) => standardOf(type) === standard);
    select('type').append(...group(standard, types));
  }
  select('type').value = FIRST_SAMPLE;
}

/** Puts a type's own profiles first. The others stay, so that no edit changes what is checked. */
export function offerProfiles(type: MessageType | undefined): void {
  const list = select('profile');
  const chosen = list.value;
  const own = type ? profilesOf(type) : [];
  const others = PROFILES.filter((name) => !own.includes(name));
  list.replaceChildren(
    new Option('None', ''),
    ...group('For this message', own),
    ...group(type ? 'For other messages' : 'All profiles', others),
  );
  list.value = chosen;
}

export function chosenType(): MessageType {
  return messageTypes.find((type) => type === select('type').value) ?? FIRST_SAMPLE;
}

export function chosenSettings(): Settings {
  const mode = MODES.find((each) => each === select('mode').value) ?? 'tolerant';
  return { mode, profile: select('profile').value || undefined };
}
