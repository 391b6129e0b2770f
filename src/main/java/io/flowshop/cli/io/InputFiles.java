package io.flowshop.cli.io;

import io.flowshop.model.Diagnostic;
import io.flowshop.tables.files.CodePage;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.text.TextEncoding;
import io.flowshop.validation.Limits;
import io.flowshop.wire.Json;
import io.flowshop.wire.UnreadableException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Opens the files that commands are given, of which {@code -} is standard input. */
public final class InputFiles {
    public interface Parser<T> {
        T parse(InputStream in) throws IOException, TableException;
    }

    private InputFiles() {}

    private static boolean isStandardInput(Path file) {
        return file.toString().equals("-");
    }

    /** For messages. */
    public static String name(Path file) {
        return isStandardInput(file) ? "standard input" : file.toString();
    }

    /** The name without its folder and ending. */
    public static String stem(Path file) {
        return isStandardInput(file)
                ? "table"
                : String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** In lower case, without the dot. */
    public static String ending(Path file) {
        return String.valueOf(file.getFileName())
                .replaceFirst("^[^.]*$|.*\\.", "")
                .toLowerCase(Locale.ROOT);
    }

    public static void requireReadable(Path file) {
        if (!isStandardInput(file) && (Files.isDirectory(file) || !Files.isReadable(file))) {
            String reason = Files.isDirectory(file)
                    ? "it is a folder. Name the files in it."
                    : Files.exists(file) ? "permission is denied." : "there is no such file.";
            throw CommandException.badInput("Cannot read '" + file + "': " + reason);
        }
    }

    /** Whatever is wrong with the file ends the command, in the file's name. */
    public static <T> T read(Path file, Terminal terminal, Parser<T> parser) {
        requireReadable(file);
        try (InputStream in = isStandardInput(file) ? terminal.in() : Files.newInputStream(file)) {
            return parser.parse(in);
        } catch (TableException e) {
            terminal.warn(e.warnings());
            throw CommandException.badInput(name(file), e.errors());
        } catch (UnreadableException e) {
            throw CommandException.badInput(name(file), e.errors());
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    public static byte[] atMost(int limit, InputStream in, Path file, String remedy) throws IOException {
        byte[] bytes = in.readNBytes(limit + 1);
        if (bytes.length > limit) {
            throw CommandException.badInput(
                    "'" + name(file) + "' is larger than the limit of " + (limit >> 20) + " MiB. " + remedy);
        }
        return bytes;
    }

    /** By its ending. Excel saves tab-separated text as .txt, which may just as well hold JSON. */
    public static boolean isTable(Path file) {
        if (!ending(file).equals("txt") || !Files.isRegularFile(file)) {
            return TableFile.isTable(file.toString());
        }
        try (InputStream in = Files.newInputStream(file)) {
            return !isJson(in.readNBytes(1024));
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    public static boolean isJson(byte[] start) {
        return TextEncoding.decode(Arrays.copyOf(start, Math.min(start.length, 1024)))
                .replaceFirst("^[^!-~]+", "")
                .startsWith("{");
    }

    /** A JSON request that may lack its id, its stages or its jobs. */
    public static Submission.Valid partialRequest(Path file, Terminal terminal) {
        return read(file, terminal, in -> {
            byte[] bytes = atMost(Limits.MAX_REQUEST_BYTES, in, file, "Shorten its calendars.");
            List<Diagnostic> warnings = CodePage.warnings(file.toString(), bytes);
            return Submission.Valid.of(Json.readShop(bytes), warnings);
        });
    }

    private static CommandException unreadable(Path file, IOException cause) {
        return CommandException.badInput("Cannot read '" + name(file) + "': " + cause.getMessage(), cause);
    }
}
