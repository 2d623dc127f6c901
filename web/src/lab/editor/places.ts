// The lines of the reader's files that a message is about.

import type { Message } from "lentera-engine";

export type SourcePlace = Pick<Message, "file" | "line" | "column">;

/** The message's own place comes first. Only a finding has more. */
export function placesOf(message: Message): SourcePlace[] {
  return [message, ...message.further.map((place) => ({ ...place, column: null }))];
}
