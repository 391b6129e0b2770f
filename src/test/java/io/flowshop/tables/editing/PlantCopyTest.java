package io.flowshop.tables.editing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.TimeUnit;
import io.flowshop.model.Window;
import io.flowshop.replan.Logbook;
import io.flowshop.tables.TableRequest;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Glossary;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.TableChoices;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.DateOrder;
import io.flowshop.tables.values.WrittenTime;
import io.flowshop.tables.writing.PlantTemplate;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class PlantCopyTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final WrittenTime START = new WrittenTime(LocalDate.of(2027, 3, 8), LocalTime.of(6, 0), null);
    private static final Path KEPT = Path.of(System.getProperty("files", "src/test/resources/tables/kept"));

    static Stream<Path> keptFiles() throws IOException {
        try (Stream<Path> files = Files.list(KEPT)) {
            return files.filter(file -> TableFile.isTable(file.toString())).sorted().toList().stream();
        }
    }

    /** Only labels are gained, and a table's fractions of a minute are rounded up. */
    @ParameterizedTest
    @MethodSource("keptFiles")
    void aCopyReadsAsTheFileDoesOrIsRefusedAsThatIs(Path path) throws IOException, TableException {
        TableFile file = TableFile.read("file", new ByteArrayInputStream(Files.readAllBytes(path)), null);
        Shop original;
        try {
            original = TableRequest.of(file, TableChoices.in(BERLIN), request -> request)
                    .request()
                    .shop();
        } catch (TableException refusal) {
            if (!refusal.getMessage().contains("--origin")) {
                assertThatThrownBy(() -> copy(file)).hasMessage(refusal.getMessage());
                return;
            }
            original = TableRequest.of(file, choices(Map.of(), null, START), request -> request)
                    .request()
                    .shop();
        }
        long perMinute = original.timeUnit() == TimeUnit.SECONDS ? 60 : 1;
        Shop copied = reopened(copy(file)).read().request().shop();

        assertThat(copied.stages()).isEqualTo(original.stages());
        assertThat(copied.resources()).isEqualTo(original.resources());
        assertThat(copied.calendars()).isEqualTo(original.calendars());
        assertThat(copied.jobs())
                .map(job -> job.withLabels(Map.of()))
                .isEqualTo(original.jobs().stream()
                        .map(job -> job.withLabels(Map.of())
                                .withOptions(job.options().stream()
                                        .map(option ->
                                                option.withDuration((option.duration() + perMinute - 1) / perMinute))
                                        .toList()))
                        .toList());
    }

    @ParameterizedTest
    @EnumSource
    void aTemplateIsCopiedExactly(PlantTemplate template) throws IOException, TableException {
        TableFile file =
                TableFile.read("plant.xlsx", new ByteArrayInputStream(template.workbook(START.date(), BERLIN)), null);
        TableRequest original =
                TableRequest.of(file, TableChoices.in(BERLIN), request -> request.withRequestId("plant"));
        TableRequest copied = reopened(copy(file)).read();

        assertThat(copied.request()).isEqualTo(original.request());
        assertThat(copied.warnings()).isEqualTo(original.warnings());
    }

    @Test
    void theChoicesAreWrittenIntoTheCopy() throws IOException, TableException {
        TableFile file = table("Auftrag,stage,machine,duration,due,people\n=1+1,cut,saw,30,09/03/2027 06:00,2");
        Shop shop = reopened(PlantCopy.of(file, choices(Map.of("people", 3L), DateOrder.DAY_FIRST, null), START)
                        .book())
                .read()
                .request()
                .shop();

        assertThat(shop.resources()).containsExactly(Resource.of("people", 3));
        assertThat(shop.jobs())
                .containsExactly(Job.of("=1+1", Option.of("saw", 30).demanding("people", 2))
                        .withDue(1440L));
    }

    @Test
    void ordersOfATableAreChangedAddedAndCancelledAboveItsTotals() throws IOException, TableException {
        PlantBook book = copy(table(
                        "job,step,machine,duration,after\nA,1,saw,30,\nA,2,press,10,\n007,1,saw,5,A\nTotal,,,45,"))
                .withOrder("A", Map.of(Heading.DUE, Cell.of("2027-03-08T08:00"), Heading.PRIORITY, Cell.of("Rush")))
                .withNewOrder("C", "A", Map.of(Heading.PRIORITY, Cell.of("Low")));
        List<Job> jobs = book.read().request().shop().jobs();

        assertThat(jobs).extracting(Job::due).containsExactly(120L, null, null);
        assertThat(jobs).extracting(Job::weight).containsExactly(8L, 2L, 1L);
        assertThat(jobs.get(2).options()).isEqualTo(jobs.get(0).options());
        assertThat(book.withoutOrder("A").read().request().shop().jobs())
                .containsExactly(jobs.get(1).withAfter(List.of()), jobs.get(2));
        assertThatThrownBy(() -> book.withNewOrder("c", "A", Map.of()))
                .hasMessageContaining("There is an order 'c' already");
    }

    @Test
    void downtimeIsAddedAndEndedEarly() throws IOException, TableException {
        PlantBook book = copy(table("job,machine,duration\nA,saw,30"))
                .withDowntime(Map.of(
                        Heading.MACHINE,
                        Cell.of("saw"),
                        Heading.FROM,
                        Cell.of("2027-03-08T07:00"),
                        Heading.TO,
                        Cell.of("2027-03-08T10:00")));

        assertThat(downtime(book)).containsExactly(new Window(60, 240));
        assertThat(downtime(book.withDowntimeOver("saw", 90))).containsExactly(new Window(60, 90));
        assertThat(downtime(book.withDowntimeOver("saw", 60))).isEmpty();
        assertThatThrownBy(() -> book.withDowntimeOver("saw", 240)).hasMessageContaining("no row for 'saw'");
    }

    private static List<Window> downtime(PlantBook book) {
        return book.read().request().shop().stages().get(0).machines().get(0).unavailable();
    }

    private static TableChoices choices(
            Map<String, Long> crews, @Nullable DateOrder order, @Nullable WrittenTime origin) {
        return new TableChoices(
                null,
                null,
                order,
                null,
                Glossary.of(order == null ? Map.of() : Map.of("Auftrag", "order")),
                crews,
                null,
                origin,
                BERLIN,
                true);
    }

    private static TableFile table(String text) throws IOException, TableException {
        return TableFile.read("table.csv", new ByteArrayInputStream(text.getBytes(UTF_8)), null);
    }

    private static PlantBook copy(TableFile file) throws IOException, TableException {
        return PlantCopy.of(file, TableChoices.in(BERLIN), START).book();
    }

    private static PlantBook reopened(PlantBook book) throws IOException, TableException {
        return PlantBook.open(book.name(), new ByteArrayInputStream(book.workbook(Logbook.EMPTY)));
    }
}
