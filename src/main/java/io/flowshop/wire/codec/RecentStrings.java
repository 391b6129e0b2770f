package io.flowshop.wire.codec;

import org.jspecify.annotations.Nullable;

/** Machine and resource names recur in every job. This keeps about one copy of each, and spares decoding the others. */
final class RecentStrings {
    private final @Nullable String[] byHash = new String[512];

    /** This text, or an equal one that came before. */
    String share(String text) {
        int slot = slot(text.hashCode());
        String earlier = byHash[slot];
        if (earlier != null && earlier.equals(text)) {
            return earlier;
        }
        byHash[slot] = text;
        return text;
    }

    /** A recent text that these bytes spell in ASCII, if there is one. */
    @Nullable
    String find(byte[] bytes, int from, int until) {
        int hash = 0;
        for (int i = from; i < until; i++) {
            hash = 31 * hash + bytes[i]; // As String.hashCode is specified.
        }
        String earlier = byHash[slot(hash)];
        if (earlier == null || earlier.length() != until - from) {
            return null;
        }
        for (int i = from; i < until; i++) {
            if (earlier.charAt(i - from) != bytes[i]) {
                return null;
            }
        }
        return earlier;
    }

    private int slot(int hash) {
        return hash & (byHash.length - 1);
    }
}
