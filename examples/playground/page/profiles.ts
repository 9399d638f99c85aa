import type { MessageType } from 'bibwire';
import { editx } from 'bibwire/editx';
import { icedis } from 'bibwire/icedis';
import { iso18626 } from 'bibwire/iso18626';
import { ncip } from 'bibwire/ncip';
import { nisoCore } from 'bibwire/niso-core';
import { rtm } from 'bibwire/rtm';

interface Profiled {
  readonly type: MessageType;
  readonly profiles: readonly string[];
}

const CODECS = [nisoCore, ncip, icedis, rtm, editx, iso18626].flatMap(
  ({ codecs }): readonly Profiled[] => codecs,
);

export function profilesOf(type: MessageType): readonly string[] {
  return CODECS.find((codec) => codec.type === type)?.profiles ?? [];
}
