package io.flowshop.wire.codec;

import io.flowshop.text.Wording;

/** A message would take more bytes than its writer allowed. */
public final class TooLargeException extends RuntimeException {
    TooLargeException(int maxBytes) {
        super("The message would take more than " + Wording.number(maxBytes) + " bytes.");
    }
}
