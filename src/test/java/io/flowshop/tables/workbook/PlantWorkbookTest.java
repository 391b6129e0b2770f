package io.flowshop.tables.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.flowshop.model.Calendar;
import io.flowshop.model.Changeover;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Objective;
import io.flowshop.model.Option;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Shift;
import io.flowshop.model.Shop;
import io.flowshop.model.Staffing;
import io.flowshop.model.Stage;
import io.flowshop.model.Window;
import io.flowshop.tables.TableRequest;
import io.flowshop.tables.Workbooks;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.Folding;
import io.flowshop.tables.sheet.TableChoices;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.validation.RequestValidator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlantWorkbookTest {
    /** Time 0 is 06:00 on Monday 8 March 2027. */
    private static final String PLANT = """
            [Settings]
            Setting;Value
            Start;2027-03-08 06:00
            Time zone;Europe/Berlin
            Objective;late jobs, then setup time
            Time limit;2 s
            Due time;16:00
            [Orders]
            Order;Product;Quantity;Family;Due date;Priority;After;Customer
            A;Door;100;Red;2027-03-08;rush;;School
            B;Door;3;red;2027-03-09 07:00;;A;
            [Routings]
            Product;Step;Machine;Minutes;Minutes per piece;Wait;Family;Operators
            Door;10;Cut;5;0.07;;;1
            Door;10;Saw 2;9;;;;2
            Door;20;Booth;30;;1.5 h;Gloss;
            [Machines]
            Machine;Stage;Shifts;Pauses;Set up for
            Saw 1;Cut;early;;
            Saw 2;Cut;early;no;
            Booth;Paint;;;Gloss
            [Shifts]
            Shifts;Days;From;To
            early;Mon-Fri;06:00;14:00
            early;2027-03-13;08:00;12:00
            [Holidays]
            Date
            2027-03-26
            [Crews]
            Crew;Shifts;People
            Operators;early;2
            Operators;early;1
            Crane;;1
            [Changeovers]
            Machine;From;To;Minutes;Crew;Ahead
            Cut;;;20;Crane;yes
            Cut;Red;Gloss;45;;
            [Downtime]
            Machine;From;To
            Booth;2027-03-08 08:00;2027-03-08 09:30
            Booth;2027-03-01;2027-03-02
            """;

    private static final String STANDS_ALONE = """
            [Orders]
            job;stage;machine;duration
            A;cut;Saw 1;5
            A;cut;Saw 2;6
            A;paint;Booth;7
            """;

    @Test
    void readsEverySheet() throws Exception {
        TableRequest read = read(PLANT);
        Shop shop = read.request().shop();
        assertThat(read.warnings()).isEmpty();
        assertThat(read.request().ranking()).startsWith(Objective.LATE_JOBS, Objective.SETUP_TIME);
        assertThat(read.request().timeLimitMs()).isEqualTo(2000);
        assertThat(shop.origin()).isEqualTo("2027-03-08T05:00:00Z");
        assertThat(shop.calendars())
                .containsExactly(Calendar.of(
                                "early",
                                Shift.weekly(
                                        LocalTime.of(6, 0),
                                        LocalTime.of(14, 0),
                                        EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY)
                                                .toArray(DayOfWeek[]::new)),
                                Shift.on(LocalDate.of(2027, 3, 13), LocalTime.of(8, 0), LocalTime.NOON))
                        .withClosed(List.of(LocalDate.of(2027, 3, 26))));
        assertThat(shop.resources())
                .containsExactly(
                        Resource.of("Operators", 3).withStaffing(List.of(new Staffing("early", 3))),
                        Resource.of("Crane", 1));
        assertThat(shop.stages())
                .containsExactly(
                        new Stage(
                                "Cut",
                                List.of(
                                        Machine.named("Saw 1")
                                                .withCalendar("early")
                                                .withPausable(true),
                                        Machine.named("Saw 2").withCalendar("early")),
                                new Setup(
                                        20, 0, List.of(new Changeover("Red", "Gloss", 45)), Map.of("Crane", 1L), true)),
                        new Stage(
                                "Paint", List.of(new Machine("Booth", List.of(new Window(120, 210)), "Gloss")), null));
        // In binary, 100 times 0.07 is a little over 7, which would round up to 8.
        assertThat(shop.jobs().get(0))
                .isEqualTo(Job.of(
                                "A",
                                Option.of("Saw 1", 12).withStep(10).demanding("Operators", 1),
                                Option.of("Saw 2", 9).withStep(10).demanding("Operators", 2),
                                Option.of("Booth", 30)
                                        .withStep(20)
                                        .withWaitTime(90)
                                        .withFamily("Gloss"))
                        .withFamily("Red")
                        .withDue(600L)
                        .withWeight(8)
                        .withLabels(Map.of("Customer", "School", "Product", "Door", "Quantity", "100")));
        Job second = shop.jobs().get(1);
        assertThat(List.of(
                        second.options().get(0).duration(),
                        second.due(),
                        second.weight(),
                        second.family(),
                        second.after()))
                .isEqualTo(List.of(6L, 1500L, 2L, "Red", List.of("A")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [Machines]        | [MACHINES]
            [Changeovers]     | [Change-over]
            Mon-Fri           | Monday - Friday
            Mon-Fri           | Mo, Tu, We, Th and Fr
            06:00;14:00       | 6;2 PM
            Door;20;Booth     | door;Op 20;booth
            Door;20;Booth     | Door;2.0E+01;Paint
            Step;Machine      | Operation;Work center
            0.07              | 0,07
            0.07              | 4.2 s
            Europe/Berlin     | europe / berlin
            Setting;Value~    | ''
            Date~2027-03-26   | 26/03/2027
            2027-03-26        | Fr. 2027-03-26
            Operators~Door;10 | Operators~;-;;[min];;[min];;[people]~Door;10
            Booth;Paint;;;    | Booth;Paint;-;-;
            Mon-Fri           | M-F
            06:00;14:00       | 6.00;14h00
            1.5 h             | 1 h 30 min
            100;Red;2027-03-08 | 100;Red;20270308
            100;Red;2027-03-08 | 100;Red;8-Mar-27
            2027-03-09 07:00  | March 9th, 2027 7 am
            Door;10;Cut       | Door;10;Saw 1
            Date~2027-03-26   | From;To;Holiday~2027-03-26;2027-03-26;Good Friday
            Booth;Paint;;;Gloss | ~Booth;Paint;;;Gloss
            """)
    void givesTheSamePlantForAnotherSpelling(String typed, String instead) throws Exception {
        TableRequest read = read(changed(typed, instead));
        assertThat(read.request()).isEqualTo(read(PLANT).request());
        assertThat(read.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Europe/Berlin  | Europe/Berln  | 'Settings', row 3, column B (Value)          | Did you mean 'Europe/Berlin'?
            Mon-Fri        | Mon-Fry       | 'Shifts', row 2, column B (Days)             | like Mon-Fri
            Saw 1;Cut;early | Saw 1;Cut;erly | 'Machines', row 2, column C (Shifts)       | Did you mean 'early'?
            Saw 2;Cut      | saw 1;Cut     | 'Machines', row 3, column A (Machine)        | row 2 already
            Door;20;Booth  | Door;20;Both  | 'Routings', row 4, column C (Machine)        | Did you mean 'Booth'?
            ;Door;         | ;Dor;         | 'Orders', row 2, column B (Product)          | The same goes for row 3.
            ;A;~           | ;C;~          | 'Orders', row 3, column G (After)            | 'C' is not a job
            B;Door;3;red   | a;Door;3;Blue | 'Orders', row 3, column A (Order)            | row 2 already
            rush           | soon          | 'Orders', row 2, column F (Priority)         | low, normal, high or rush
            Cut;Red;Gloss  | Cut;Red;      | 'Changeovers', row 3, column C (To)          | both From and To
            20;Crane       | 20;Cranes     | 'Changeovers', row 2, column E (Crew)        | Did you mean 'Crane'?
            09:30          | 07:30         | 'Downtime', row 2, column C (To)             | not after From
            06:00;14:00    | 6.50;14:00    | 'Shifts', row 2, column C (From)             | like 06:30
            1.5 h          | 1 day         | 'Routings', row 4, column F (Wait)           | such as 24 h
            Door;20;Booth  | ;5;Booth      | 'Routings', row 4, column A (Product)        | The cell is empty
            Door;20;Booth  | Door;20;Booth + Saw 1 | 'Routings', row 4, column C (Machine) | all at once
            Europe/Berlin  | Chicago       | 'Settings', row 3, column B (Value)          | Did you mean 'America/Chicago'?
            Date~2027-03-26 | Date;To~2027-03-26;2026-03-29 | 'Holidays', row 2, column B (To) | the last day
            2027-03-09 07:00 | 9 Mrz 2027  | 'Orders', row 3, column E (Due date)         | a date like
            2027-03-26     | 03/04/2027    | 'Holidays', row 2, column A (Date)           | --date-order
            """)
    void pointsAtTheSheetRowAndColumn(String typed, String instead, String place, String remedy) {
        assertThat(refusal(changed(typed, instead)).errors()).singleElement().satisfies(error -> {
            assertThat(error.path()).isEqualTo("plant, sheet " + place);
            assertThat(error.message()).contains(remedy);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [Downtime]        | [Repairs]              | The sheet 'Repairs' is not read
            Due time;         | Due tme;               | Did you mean 'Due time'?
            Operators;early;1 | Operatos;early;1       | needs 'Operatos'
            Saw 1;Cut         | Saw 1;Cutt             | No routing uses 'Saw 1'
            Crane;;1          | Crane;;1~Total;;4      | row of totals
            Due date          | Needed by              | call it 'Due date'
            06:00;14:00       | 6;2                    | For the afternoon, write 14:00
            2027-03-09 07:00  | 11                     | If it is a day or a week
            2027-03-09 07:00  | 1899-12-30 07:00       | typed without one
            Due date          | Earliest start         | call it 'Release'
            ;Wait;            | ;Setup;                | goes under 'Minutes'
            ;Wait;            | ;Wiat;                 | 'Wiat' is ignored
            """)
    void saysWhatWouldOtherwiseBeLost(String typed, String instead, String warning) throws Exception {
        assertThat(read(changed(typed, instead)).warnings())
                .anyMatch(each -> each.message().contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Door;20;Booth     | ;20;Booth                       | the product above it
            ;;A;~             | ;;A;~~Printed on 5 March~Page 1~ | footnote
            Gloss;~[Machines] | Gloss;~~* estimates~[Machines]  | footnote
            """)
    void readsAPrintedListAndSaysHow(String typed, String instead, String warning) throws Exception {
        TableRequest read = read(changed(typed, instead));
        assertThat(read.request()).isEqualTo(read(PLANT).request());
        assertThat(read.warnings())
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .contains(warning);
    }

    @Test
    void aCellMayListSeveralMachines() throws Exception {
        Shop shop = read(changed("Door;20;Booth", "Door;20;Booth / Saw 2")
                        .replace("Booth;2027-03-08", "Saw 1 and Booth;2027-03-08")
                        .replace("Cut;;;20;Crane;yes\nCut;Red;Gloss;45;;", "Saw 2, Booth;;;20;;"))
                .request()
                .shop();
        List<Machine> machines = shop.stages().stream()
                .flatMap(stage -> stage.machines().stream())
                .toList();

        assertThat(shop.jobs().get(0).options())
                .filteredOn(option -> option.step() == 20)
                .map(Option::machine)
                .containsExactly("Booth", "Saw 2");
        assertThat(machines).map(machine -> machine.unavailable().size()).containsExactly(1, 0, 1);
        assertThat(machines).map(Machine::setup).containsExactly(null, Setup.of(20, 0), Setup.of(20, 0));
    }

    @Test
    void aShutdownIsOneRowOfHolidays() throws Exception {
        assertThat(read(changed("Date~2027-03-26", "Date;Until~2027-03-26;2027-03-28"))
                        .request()
                        .shop()
                        .calendars()
                        .get(0)
                        .closed())
                .map(LocalDate::getDayOfMonth)
                .containsExactly(26, 27, 28);
    }

    @Test
    void aRateInPiecesPerHourIsExact() throws Exception {
        String plant = changed("Minutes per piece", "Pieces per hour")
                .replace("0.07", "7")
                .replace("Door;100;", "Door;14 pcs;");
        assertThat(read(plant).request().shop().jobs())
                .map(job -> job.options().get(0).duration())
                .containsExactly(125L, 31L);
    }

    @Test
    void aMachineThatNeverClosesIgnoresTheHolidays() throws Exception {
        Shop shop =
                read(changed("Booth;Paint;;", "Booth;Paint;24/7;")).request().shop();
        assertThat(shop.stages().get(1).machines().get(0).calendar()).isEqualTo("always");
        assertThat(shop.calendars())
                .last()
                .isEqualTo(Calendar.of(
                        "always", Shift.weekly(LocalTime.MIDNIGHT, LocalTime.MIDNIGHT, DayOfWeek.values())));
    }

    @Test
    void saysThatAFinishedOrderIsPlannedAllTheSame() throws Exception {
        assertThat(read(changed("Customer", "Status").replace("School", "Done")).warnings())
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .contains("row 2 is planned", "'Done'");
    }

    @Test
    void noticesTwoSwappedLettersInAChangeoversFamily() throws Exception {
        assertThat(read(changed("100;Red", "100;Amber").replace("Cut;Red", "Cut;Ambre"))
                        .warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("'Amber' and 'Ambre'"));
    }

    @Test
    void aPlantWithoutOrdersSaysWhereTheyGo() {
        assertThat(refusal(PLANT.replaceFirst("\\[Orders][^\\[]*", "")).getMessage())
                .contains("sheet Orders", "--shop");
    }

    @Test
    void aRefusalNamesTheUnreadSheetThatMayBeItsCause() {
        TableException refusal = refusal(changed("[Shifts]", "[Shift plan]"));
        assertThat(refusal.errors())
                .singleElement()
                .satisfies(error -> assertThat(error.message()).contains("sheet Shifts"));
        assertThat(refusal.warnings()).anyMatch(warning -> warning.message().contains("'Shift plan' is not read"));
    }

    @Test
    void aFaultOfOneRoutingIsSaidOnceForAllItsOrders() throws Exception {
        TableRequest read = read(changed("Gloss;~[Machines]", "Gloss;7~[Machines]"));
        List<Diagnostic> errors =
                RequestValidator.validate(read.request(), Duration.ofMinutes(1)).errors();
        assertThat(errors).hasSize(2);
        assertThat(Folding.of(errors.stream().map(read.locator()).toList()))
                .singleElement()
                .satisfies(error -> {
                    assertThat(error.path()).startsWith("plant, sheet 'Routings', row 4");
                    assertThat(error.message()).endsWith("The same goes for 1 more.");
                });
    }

    @Test
    void aRoutingTableKeepsItsMeaningBesideAListOfMachinesAndOtherNotes() throws Exception {
        TableRequest read =
                read(STANDS_ALONE + "[Machines]\nMachine;Pauses\nBooth\nSaw 1\nSaw 2\n[Shifts]\nAsk the foreman\n");
        assertThat(read.request()).isEqualTo(read(STANDS_ALONE).request());
        assertThat(read.warnings())
                .map(Diagnostic::message)
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("no column Stage", "'cut', 'paint'"),
                        warning -> assertThat(warning).contains("'Shifts' is not read"));
    }

    @Test
    void aStaleListOfMachinesRefusesNoRoutingTableUnlessMoreWouldBeLost() throws Exception {
        TableRequest read = read(STANDS_ALONE + "[Machines]\nMachine;Stage\nSaw 1;cut\nBooth;paint\n");
        assertThat(read.request()).isEqualTo(read(STANDS_ALONE).request());
        assertThat(read.warnings())
                .singleElement()
                .satisfies(warning ->
                        assertThat(warning.message()).contains("'Machines' is not read", "'Saw 2' is not a machine"));
        assertThat(refusal(STANDS_ALONE + "[Machines]\nMachine;Stage;Set up for\nSaw 1;cut;Red\nBooth;paint\n")
                        .getMessage())
                .contains("'Saw 2' is not a machine");
    }

    @Test
    void saysWhenTheMachinesPutTheStagesInAnotherOrderThanTheRows() throws Exception {
        assertThat(read(STANDS_ALONE + "[Machines]\nMachine;Stage\nBooth;paint\nSaw 1;cut\nSaw 2;cut\n")
                        .warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("'paint' after 'cut'", "sheet Machines"));
    }

    @Test
    void anAddedOrderUsesTheRoutingsAndIsNormalWithoutAPriority() throws Exception {
        var added = new ByteArrayInputStream("order,product,qty,after\nC,door,10,B".getBytes(StandardCharsets.UTF_8));
        Job job = read(PLANT)
                .withJobsOf(TableFile.read("rush", added, null))
                .request()
                .shop()
                .jobs()
                .get(0);
        assertThat(job.options()).map(Option::duration).containsExactly(6L, 9L, 30L);
        assertThat(job.weight()).isEqualTo(2);
        assertThat(job.after()).containsExactly("B");
    }

    /** A tilde stands for the end of a line. */
    private static String changed(String typed, String instead) {
        assertThat(PLANT).contains(typed.replace('~', '\n'));
        return PLANT.replace(typed.replace('~', '\n'), instead.replace('~', '\n'));
    }

    private static TableException refusal(String sheets) {
        return assertThrows(TableException.class, () -> read(sheets));
    }

    private static TableRequest read(String sheets) throws IOException, TableException {
        TableFile file = TableFile.read(
                "plant", new ByteArrayInputStream(Workbooks.of(sheets).bytes()), null);
        return TableRequest.of(
                file, TableChoices.in(ZoneId.of("Asia/Tokyo")), request -> request.withRequestId("plant"));
    }
}
