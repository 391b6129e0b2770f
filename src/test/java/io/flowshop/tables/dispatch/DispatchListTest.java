package io.flowshop.tables.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowshop.model.Job;
import io.flowshop.model.LateJob;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.Status;
import io.flowshop.model.TimeUnit;
import io.flowshop.plant.EditedOperations;
import io.flowshop.report.Answer;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.TableChoices;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DispatchListTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final Instant BEFORE_SPRING = Instant.parse("2027-03-28T00:00:00Z");
    private static final Instant BEFORE_AUTUMN = Instant.parse("2027-10-31T00:00:00Z");

    @Test
    void listsTheWorkMachineByMachine() throws Exception {
        Shop shop = Shop.of(List.of(Stage.of("cut", "A", "B")), List.of(), List.of());
        List<Operation> operations = List.of(
                new Operation("x", "cut", "B", 0, 5, 1, Map.of("crew", 2L, "power", 1L)),
                new Operation("y", "cut", "A", 1, 2, 0, Map.of()),
                new Operation("z", "cut", "B", 5, 9, 0, Map.of()));
        assertThat(write(answer("week", shop, operations, new LateJob("z", 6, 9))))
                .isEqualTo("""
                machine,job,stage,start,end,setup,resources,late by,request,row key,pin,status,actual start,actual end,quantity completed
                A,y,cut,1,2,0,,,week,m0041s003c,,,,,
                B,x,cut,0,5,1,"crew: 2, power: 1",,week,m0042s0000,,,,,
                B,z,cut,5,9,0,,3,week,m0042s012c,,,,,
                """.replace("\n", "\r\n"));
    }

    @Test
    void clockTimesFollowTheChangesOfDaylightSaving() throws Exception {
        assertThat(write(hourly(BEFORE_SPRING, "a"))).contains("2027-03-28 01:00+01:00,2027-03-28 03:00+02:00");
        assertThat(write(hourly(BEFORE_AUTUMN, "a"))).contains("2027-10-31 02:00+02:00,2027-10-31 02:00+01:00");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=1+1",
                "+1",
                "-1",
                "@SUM(A1)",
                " =1",
                "＝1",
                "'x",
                "007",
                "1E5",
                "12-01",
                "1.10",
                "MAR1",
                "TRUE",
                "123456789012",
                "#N/A"
            })
    void aNameThatASpreadsheetWouldRunOrChangeStaysText(String name) throws Exception {
        assertThat(write(hourly(null, name))).contains("M,'" + name + ",");
    }

    @Test
    void otherNamesAreLeftAloneAndOnlyTextBeyondAsciiBringsAMark() throws Exception {
        assertThat(write(hourly(null, "A-100", "1001", "a;=1")))
                .startsWith("machine")
                .contains("M,A-100,", "M,1001,", "M,\"a;=1\",");
        assertThat(write(hourly(null, "Öl"))).startsWith("\uFEFFmachine");
    }

    @Test
    void readsBackWhatItWroteInAnyZone() throws Exception {
        for (Instant origin : Arrays.asList(
                null,
                BEFORE_SPRING,
                BEFORE_AUTUMN,
                BEFORE_AUTUMN.plusMillis(1_250),
                Instant.parse("1850-01-01T00:00:00Z"))) {
            Answer answer = hourly(
                    origin,
                    "=1+1",
                    "007",
                    "7",
                    "'x",
                    "a",
                    "A",
                    "b, \"c\"",
                    "two\nlines",
                    " Öl ",
                    "#N/A",
                    "=\"q\"",
                    "\u001b[31m",
                    "job");
            assertThat(read(write(answer), answer, null).operations())
                    .isEqualTo(answer.result().scheduleOrThrow().operations());
        }
    }

    @Test
    void anyNamesComeBackFromBothKindsOfList() throws Exception {
        List<String> pieces = List.of(
                " ",
                " ",
                "a",
                "A",
                "\u00e9",
                "e\u0301",
                "\uffff",
                "\ufffe",
                "\u00a0",
                "\u200b",
                "\ufeff",
                "\n",
                "\\n",
                "\\u0020",
                "\\",
                "'",
                "=",
                "\"",
                "0",
                "1",
                ".",
                "-",
                ",",
                "\ud83d\ude00",
                "\ud83d",
                "_x0041_",
                "#N/A",
                "\u212b",
                "\uff21",
                "\u0000");
        var random = new SplittableRandom(17);
        Supplier<String> name = () -> random.ints(random.nextInt(1, 4), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
        for (int trial = 0; trial < 60; trial++) {
            String[] machines = Stream.generate(name)
                    .distinct()
                    .limit(random.nextInt(1, 150))
                    .toArray(String[]::new);
            List<String> ids =
                    Stream.generate(name).distinct().limit(machines.length).toList();
            List<Operation> operations = IntStream.range(0, machines.length)
                    .mapToObj(i -> new Operation(ids.get(i), "s", machines[i], 0, 60, 0, Map.of()))
                    .toList();
            List<Job> jobs = operations.stream()
                    .map(each -> Job.of(each.job(), Option.of(each.machine(), 60)))
                    .toList();
            Answer answer = answer(name.get(), Shop.of(List.of(Stage.of("s", machines)), List.of(), jobs), operations);
            var workbook = new ByteArrayOutputStream();
            var plan = new PlanWorkbook(workbook, BERLIN, null);
            plan.add(answer);
            plan.finish();
            for (byte[] list : List.of(write(answer).getBytes(StandardCharsets.UTF_8), workbook.toByteArray())) {
                ReadBack read = read(list, answer, null);
                assertThat(read.operations()).isEqualTo(operations);
                assertThat(read.requestId()).isEqualTo(answer.result().requestId());
            }
        }
    }

    @Test
    void onlyANameThatWouldBeLostIsSpeltWithEscapes() throws Exception {
        assertThat(write(hourly(null, " ", "\u00e9", "e\u0301", "O\u0308l", "x\uffff")))
                .contains("M,\\u0020,", "M,\u00e9,", "M,e\\u0301,", "M,O\u0308l,", "M,x\\uffff,");
    }

    @Test
    void readsBackWhatASpreadsheetSavedAfterAnEdit() throws Exception {
        Answer answer = hourly(BEFORE_SPRING, "007", "=1+1");
        String saved = """
                Job;Machine;Start;End;Setup;Note
                =1+1;m;28.03.2027 03:00;3/28/2027 4:00:00 AM;;moved
                7;M;2027-03-28 01:00+01:00;2027-03-28 03:00+02:00;0,0;
                """;
        ReadBack schedule = read(saved, answer, BERLIN);
        assertThat(schedule.operations())
                .containsExactlyInAnyOrderElementsOf(
                        answer.result().scheduleOrThrow().operations());
        assertThat(schedule.places()).containsExactly("list, row 2", "list, row 3");
        assertThatThrownBy(() -> read(saved, answer, null))
                .hasMessageContainingAll("row 2, column C (Start)", "--zone");
    }

    @Test
    void aTimeWithoutAnOffsetTakesThatOfTheOthers() throws Exception {
        Answer answer = hourly(Instant.parse("2027-03-15T05:00:00Z"), "a");
        assertThat(read("job,machine,start,end\na,M,2027-03-15 06:00+01:00,2027-03-15 07:00", answer, null)
                        .operations())
                .isEqualTo(answer.result().scheduleOrThrow().operations());
        assertThatThrownBy(() -> read("job,machine,start,end\na,M,2027-03-15 06:00:30,60", answer, BERLIN))
                .hasMessageContaining("Write 2027-03-15 06:00+01:00 or 2027-03-15 06:01+01:00");
    }

    @Test
    void takesItsOwnRowsFromAListOfSeveralRequests() throws Exception {
        Answer mine = hourly(null, "a");
        Answer other = answer("other", mine.request().shop(), List.of(new Operation("b", "s", "M", 0, 1, 0, Map.of())));
        assertThat(read(write(other, mine), mine, null).operations())
                .extracting(Operation::job)
                .containsExactly("a");
    }

    /** Jobs of an hour each, one after the other. */
    private static Answer hourly(Instant origin, String... ids) {
        Shop shop = Shop.of(
                List.of(Stage.of("s", "M")),
                List.of(),
                Arrays.stream(ids).map(id -> Job.of(id, Option.of("M", 60))).toList());
        return answer(
                "week",
                shop.withClock(TimeUnit.MINUTES, origin),
                IntStream.range(0, ids.length)
                        .mapToObj(i -> new Operation(ids[i], "s", "M", 60L * i, 60L * i + 60, 0, Map.of()))
                        .toList());
    }

    private static Answer answer(String id, Shop shop, List<Operation> operations, LateJob... late) {
        var schedule = new Schedule(operations, 0, 0, 0, 0, List.of(late), null);
        return new Answer(
                Request.of(id, shop),
                new Result(
                        id,
                        null,
                        Status.FEASIBLE,
                        "AUTO",
                        schedule,
                        null,
                        shop.timeUnit(),
                        shop.origin(),
                        List.of(),
                        List.of()));
    }

    private static String write(Answer... answers) throws IOException {
        var out = new StringWriter();
        var list = new DispatchList(out, BERLIN);
        Arrays.stream(answers).forEach(list::add);
        list.finish();
        return out.toString();
    }

    private static ReadBack read(String text, Answer answer, ZoneId zone) throws Exception {
        return read(text.getBytes(StandardCharsets.UTF_8), answer, zone);
    }

    private static ReadBack read(byte[] list, Answer answer, ZoneId zone) throws Exception {
        TableFile file = TableFile.read("list", new ByteArrayInputStream(list), null);
        var plant = TableSettings.of(answer.request(), TableChoices.in(ZoneId.of("America/New_York")), null);
        GivenSchedule read = GivenSchedule.read(file, plant, List.of(), zone);
        return new ReadBack(
                read.requestId(),
                EditedOperations.completed(answer.request().shop(), read.plan().operations()),
                read.plan().places(),
                read.zone());
    }

    private record ReadBack(String requestId, List<Operation> operations, List<String> places, ZoneId zone) {}
}
