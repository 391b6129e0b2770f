package io.flowshop.board;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.flowshop.model.Result;
import io.flowshop.replan.CurrentPlan;
import io.flowshop.tables.editing.PlantBook;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.wire.Json;
import io.flowshop.wire.UnreadableException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Where a board keeps its accepted steps, in the format that docs/board.md describes. A step's files are on the disk before the
 * index names them, and are never changed, so a crash leaves the board at the step before or the step after.
 */
public final class BoardFolder implements AutoCloseable {
    static final String PLANT = "plant.xlsx";
    static final String PLAN = "plan.xlsx";
    private static final String RESULT = "result.json";
    private static final String INDEX = "board.json";
    private static final int FORMAT = 1;

    private static final JsonMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    /**
     * @param number names its folder
     * @param plant the name of the file that the plant came from
     */
    record Step(int number, List<String> changes, String accepted, String plant, String upload) {}

    /** @param inForce how many of the steps count; the others have been undone */
    record Index(int format, int inForce, List<Step> steps) {}

    private final Path path;
    private final FileChannel lock;
    private Index index = new Index(FORMAT, 0, List.of());

    private BoardFolder(Path path) throws IOException {
        this.path = Files.createDirectories(path).toAbsolutePath().normalize();
        lock = FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    /** Makes the folder if need be, and keeps other boards out of it. A refusal's message is for the user. */
    public static BoardFolder open(Path path) throws IOException {
        var folder = new BoardFolder(path);
        try {
            if (folder.lock.tryLock() == null) {
                throw new OverlappingFileLockException();
            }
            folder.readIndex();
            return folder;
        } catch (OverlappingFileLockException e) {
            folder.close();
            throw new IOException("Another board is running on it. Open that one's address, or stop it.", e);
        } catch (IOException e) {
            folder.close();
            throw e;
        }
    }

    public Path path() {
        return path;
    }

    Index index() {
        return index;
    }

    /** In place of those that were undone, whose files stay. */
    void add(Version version, @Nullable Version before, Instant accepted) throws IOException, TableException {
        int number = index.steps().stream().mapToInt(Step::number).max().orElse(0) + 1;
        while (Files.exists(folder(number))) {
            number++;
        }
        Path folder = Files.createDirectories(folder(number));
        write(folder.resolve(PLANT), version.book().workbook(version.logbook()));
        write(folder.resolve(PLAN), version.planWorkbook(before));
        write(folder.resolve(RESULT), Json.write(version.result()).getBytes(StandardCharsets.UTF_8));
        sync(folder);
        sync(folder.resolve(".."));
        var steps = new ArrayList<>(index.steps().subList(0, index.inForce()));
        steps.add(new Step(
                number, version.changes(), accepted.toString(), version.book().name(), version.upload()));
        writeIndex(new Index(FORMAT, steps.size(), steps));
    }

    /** Reads a step, counted from 1, and puts it in force. */
    Version goTo(int position) throws IOException {
        Step step = index.steps().get(position - 1);
        Path folder = folder(step.number());
        try (InputStream plant = Files.newInputStream(folder.resolve(PLANT))) {
            PlantBook book = PlantBook.open(step.plant(), plant);
            CurrentPlan plan = Version.readPlan(Files.readAllBytes(folder.resolve(PLAN)), book);
            Result result = Json.readResult(Files.readAllBytes(folder.resolve(RESULT)));
            if (position != index.inForce()) {
                writeIndex(new Index(FORMAT, position, index.steps()));
            }
            return new Version(UUID.randomUUID(), step.changes(), step.upload(), book, plan.logbook(), result);
        } catch (TableException | UnreadableException | NoSuchFileException e) {
            throw new IOException(
                    "The files in " + folder + " are damaged or missing (" + e.getMessage()
                            + "). Restore them, or lower inForce in " + INDEX + ".",
                    e);
        }
    }

    /** A file of the step in force. */
    byte[] read(String name) throws IOException {
        return Files.readAllBytes(
                folder(index.steps().get(index.inForce() - 1).number()).resolve(name));
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private void readIndex() throws IOException {
        if (!Files.exists(path.resolve(INDEX))) {
            return;
        }
        try {
            JsonNode stored = JSON.readTree(Files.readAllBytes(path.resolve(INDEX)));
            if (stored.path("format").asInt() > FORMAT) {
                throw new IOException("A later release of Flowshop wrote it. Use that release.");
            }
            int inForce = stored.path("inForce").asInt();
            if (inForce < 1 || inForce > stored.path("steps").size()) {
                throw new IOException("Its " + INDEX + " has no step number " + inForce + ". Mend inForce there.");
            }
            index = JSON.treeToValue(stored, Index.class);
        } catch (JacksonException e) {
            throw new IOException(
                    "Its " + INDEX + " is damaged. Restore it, or start anew from the latest " + PLANT
                            + " under steps.",
                    e);
        }
    }

    private void writeIndex(Index next) throws IOException {
        Path draft = path.resolve(INDEX + ".tmp");
        write(draft, JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(next));
        Files.move(draft, path.resolve(INDEX), StandardCopyOption.ATOMIC_MOVE);
        sync(path);
        index = next;
    }

    private Path folder(int number) {
        return path.resolve("steps").resolve(String.format(Locale.ROOT, "%04d", number));
    }

    private static void write(Path file, byte[] content) throws IOException {
        try (FileChannel written = FileChannel.open(Files.write(file, content), StandardOpenOption.WRITE)) {
            written.force(true);
        }
    }

    private static void sync(Path folder) {
        try (FileChannel entries = FileChannel.open(folder)) {
            entries.force(true);
        } catch (IOException e) {
            // Windows cannot open a folder, and needs no such step.
        }
    }
}
