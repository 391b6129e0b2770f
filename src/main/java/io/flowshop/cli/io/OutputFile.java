package io.flowshop.cli.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Is written beside its target and then takes its place, so that a command which fails leaves the old file as it was. */
public final class OutputFile implements AutoCloseable {
    private final Path name;
    private final Path target;
    private final Path draft;
    private final OutputStream stream;
    private final PrintWriter text;

    private OutputFile(Path name) throws IOException {
        this.name = name;
        this.target = Files.exists(name) ? name.toRealPath() : name.toAbsolutePath();
        this.draft = target.resolveSibling(".flowshop-" + UUID.randomUUID() + ".tmp");
        this.stream = new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW));
        this.text = new PrintWriter(stream, false, StandardCharsets.UTF_8);
        draft.toFile().deleteOnExit();
    }

    /** Ends the command if the file cannot be written, so call it before the work. */
    public static OutputFile open(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || (Files.exists(file) && !Files.isRegularFile(file))) {
            throw CommandException.badInput("Cannot write '" + file + "'. Name a file in a folder that exists.");
        }
        try {
            if (Files.exists(file)) {
                // Windows refuses this while a spreadsheet has the file open.
                Files.newByteChannel(file, StandardOpenOption.WRITE).close();
            }
            return new OutputFile(file);
        } catch (IOException e) {
            throw CommandException.badInput(
                    "Cannot write '" + file + "'. Close it if it is open elsewhere, and check its permissions.", e);
        }
    }

    public OutputStream stream() {
        return stream;
    }

    /** The same stream, in UTF-8. */
    public PrintWriter text() {
        return text;
    }

    Path name() {
        return name;
    }

    public void commit() throws IOException {
        text.close();
        if (text.checkError()) {
            throw CommandException.failure("Cannot finish '" + name + "', so it is left as it was. Is the disk full?");
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Drops what was not committed. */
    @Override
    public void close() throws IOException {
        try (stream) {
            Files.deleteIfExists(draft);
        }
    }
}
