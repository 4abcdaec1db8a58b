import {
  GUI_RECORD_HEADER_BYTES,
  GuiCall,
  GuiRecord,
  GuiRegion,
  GuiSlot,
  GuiWord,
  MAX_GUI_BUFFER_BYTES,
  MAX_GUI_CONTROL_BYTES,
  MAX_GUIS,
} from "@luthier/protocol/shared/gui";
import type { MessageRing } from "@luthier/protocol/shared/ring";
import { host } from "../core/host.ts";
import { bytesOf, NOTHING, utf8Length, writeUtf8 } from "../io/bytes.ts";
import { sharedWords } from "../io/waiting.ts";

/** A `Gui`'s slot in the engine, as one thread sees it. */
export class GuiLink {
  readonly outbox: MessageRing = host().ring(GuiRegion.OUTBOX);
  /** The slot's index + 1, or 0 until there is one. */
  private readonly claimed = sharedWords(1);
  private view: GuiSlot | undefined;

  get slot(): GuiSlot | undefined {
    if (!this.view && this.claimed[0] !== 0) {
      this.view = new GuiSlot(host().region(GuiRegion.SLOTS), this.claimed[0]! - 1);
    }
    return this.view;
  }

  /** The first call waits for the engine. */
  open(): GuiSlot {
    if (this.slot) return this.slot;
    const index = new Int32Array(1);
    if (host().call(GuiCall.OPEN, NOTHING, bytesOf(index)) < 0) {
      throw new RangeError(`A sketch can have ${MAX_GUIS} Gui objects. Share one between its parts.`);
    }
    Atomics.store(this.claimed, 0, index[0]! + 1);
    return this.slot!;
  }

  /** False when no page could ever see what is sent, as in an offline render. */
  get isWatched(): boolean {
    const { slot } = this;
    return slot !== undefined && slot.words[GuiWord.WATCHED] !== 0 && !host().replaying;
  }

  /** Gives the offset of `length` bytes in `outbox`, to fill and then `commit`; or -1, which the engine reports. */
  reserve(type: number, id: number, length: number): number {
    if (length > (type === GuiRecord.JSON ? MAX_GUI_CONTROL_BYTES : MAX_GUI_BUFFER_BYTES)) {
      const notice = this.reserve(GuiRecord.TOO_LARGE, id, 0);
      if (notice >= 0) this.commit(notice, 0);
      return -1;
    }
    const offset = host().reserve(this.outbox, GUI_RECORD_HEADER_BYTES + length);
    if (offset < 0) return -1;
    this.outbox.ints[offset >> 2] = type;
    this.outbox.ints[(offset >> 2) + 1] = id;
    return offset + GUI_RECORD_HEADER_BYTES;
  }

  commit(offset: number, length: number): void {
    this.outbox.commit(offset - GUI_RECORD_HEADER_BYTES, GUI_RECORD_HEADER_BYTES + length);
  }

  /** Gives 0, or -1. */
  sendText(type: number, id: number, text: string): number {
    const length = utf8Length(text);
    const offset = this.reserve(type, id, length);
    if (offset < 0) return -1;
    writeUtf8(text, this.outbox.bytes, offset);
    this.commit(offset, length);
    return 0;
  }
}
