package io.flowshop.tables.files;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The zip archive that a workbook is. It lies in memory, and so needs no closing. */
final class Archive {
    /** A workbook's XML takes about ten times the room of the same table as CSV. */
    static final int MAX_MIB = 128;

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();

    Archive(byte[] bytes) throws IOException {
        zip = ZipFile.builder().setByteArray(bytes).get();
        Collections.list(zip.getEntries()).forEach(entry -> parts.putIfAbsent(key(entry.getName()), entry));
    }

    /** The sizes that the archive declares settle most cases at once. They can be false, so its parts are unpacked too, which also finds damage. */
    boolean isTooLarge() throws IOException {
        long room = (long) MAX_MIB << 20;
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            if (entry.getSize() > room) {
                return true;
            }
            try (var part = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                for (int read = part.read(buffer); read >= 0; read = part.read(buffer)) {
                    room -= read;
                    if (room < 0) {
                        return true;
                    }
                }
                if (part.getChecksum().getValue() != entry.getCrc()) {
                    throw new IOException("The checksum of " + entry.getName() + " is wrong");
                }
            }
        }
        return false;
    }

    boolean has(String part) {
        return parts.containsKey(key(part));
    }

    Xml open(String part) throws IOException {
        ZipArchiveEntry entry = parts.get(key(part));
        if (entry == null) {
            throw new IOException("The archive has no " + part);
        }
        return new Xml(zip.getInputStream(entry));
    }

    /** Part names are relative, escaped like web addresses, and the same in any letter case. */
    private static String key(String part) {
        var path = new ArrayDeque<String>();
        for (String step : part.replace("%20", " ").toLowerCase(Locale.ROOT).split("[/\\\\]", -1)) {
            if (step.equals("..")) {
                path.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                path.add(step);
            }
        }
        return String.join("/", path);
    }
}
