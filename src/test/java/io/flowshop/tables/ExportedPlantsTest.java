package io.flowshop.tables;

import static io.flowshop.tables.Exports.cautions;
import static io.flowshop.tables.Exports.options;
import static io.flowshop.tables.Exports.read;
import static io.flowshop.tables.Exports.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Calendar;
import io.flowshop.model.Machine;
import io.flowshop.model.Setup;
import io.flowshop.model.Shift;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plants' workbooks as other systems export them. */
class ExportedPlantsTest {
    private static final String START = "~[Settings]~Start;2027-03-15 06:00~Time zone;UTC";
    private static final String ORDER = "[Orders]~Order;Product;Quantity~A;Shaft;8";
    private static final String HOUR = ORDER + "~[Routings]~Product;Machine;Minutes~Shaft;Lathe;60";
    private static final String TWO_SHIFTS =
            HOUR + START + "~[Machines]~Machine;Shifts~Lathe;early, late~Mill;early~Oven;"
                    + "~[Shifts]~Shifts;Days;From;To~early;Mon-Fri;06:00;14:00~late;Mon-Fri;14:00;22:00~[Holidays]~";
    private static final LocalDate MONDAY = LocalDate.of(2027, 3, 15);
    private static final String GERMAN =
            "[Aufträge]~Auftrag;Artikel;Menge~A;Welle;10~[Arbeitspläne]~Artikel;Arbeitsplatz;Stückzeit (Sek.)~Welle;Bank;120";
    private static final String MEANINGS =
            "Aufträge;Orders~Arbeitspläne;Routings~Auftrag;Order~Artikel;Product~Menge;Quantity~Arbeitsplatz;Machine~Stückzeit;Minutes per piece";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Step;Machine;run_hours_per_unit~Shaft;10;Lathe;0.25                 | 10 Lathe 120
            Machine;Minutes;Sec/pc~Shaft;Lathe;5;30                             | 10 Lathe 9
            Machine;setup_hours;run_hours_per_unit~Shaft;Lathe;0.5;0.25         | 10 Lathe 150
            Machine;Run time;Time unit~Shaft;Lathe;2;hours                      | 10 Lathe 120
            Operation;Machine;Minutes~Shaft;Turn;Lathe;1~;Mill;Mill;2~;Trim;Lathe;3 | 10 Lathe 1, 20 Mill 2, 30 Lathe 3
            Operation;Op no;Machine;Minutes~Shaft;Trim;7;Lathe;1~Shaft;Turn;5;Lathe;2 | 7 Lathe 1, 5 Lathe 2
            Step;Machine;Minutes;Component~Shaft;10;Lathe;9;Bar~Shaft;10;Lathe;9;Oil | 10 Lathe 9
            """)
    void readsRoutings(String routings, String options) throws Exception {
        TableRequest read = read(ORDER + "~[Routings]~Product;" + routings);
        assertThat(options(read)).isEqualTo(options);
        assertThat(cautions(read)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Efficiency~Lathe;0.75                | 10 Lathe 80
            Efficiency (%)~Lathe;75              | 10 Lathe 80
            EFFICIENCY~Lathe;120 %               | 10 Lathe 50
            Count;Efficiency~Lathe;1;-           | 10 Lathe 60
            Count;Efficiency~Lathe;2;0,7         | 10 Lathe 1 86, 10 Lathe 2 86
            Count~Lathe;2~Lathe 1;               | 10 Lathe 2 60, 10 Lathe 3 60
            """)
    void readsCountAndEfficiency(String machines, String options) throws Exception {
        TableRequest read = read(HOUR + "~[Machines]~Machine;" + machines);
        assertThat(options(read)).isEqualTo(options);
        assertThat(cautions(read)).isEmpty();
    }

    @Test
    void aNameWithACountStandsForItsMachinesOnEverySheet() throws Exception {
        String machines = START + "~[Machines]~Machine;Stage;Count;Efficiency~Lathe;Turning;2;50%~Old;Turning";
        TableRequest read = read(
                ORDER + machines
                        + "~[Routings]~Product;Step;Machine;Minutes~Shaft;10;Lathe 2;5~Shaft;10;lathe;6~Shaft;10;Turning;7"
                        + "~[Changeovers]~Machine;Minutes~Lathe;9~Lathe 2;4~[Downtime]~Machine;From;To~Lathe;2027-03-16;2027-03-16");
        assertThat(options(read)).isEqualTo("10 Lathe 2 10, 10 Lathe 1 12, 10 Old 7");
        assertThat(machines(read)).map(Machine::setup).containsExactly(Setup.of(9, 0), Setup.of(4, 0), null);
        assertThat(machines(read)).map(machine -> machine.unavailable().size()).containsExactly(1, 1, 0);
        assertThat(options(read("[Orders]~Order;Machine;Duration~A;Lathe;5" + machines)))
                .isEqualTo("Lathe 1 10, Lathe 2 10");
        assertThat(options(read("[Orders]~Order;Lathe~A;5" + machines))).isEqualTo("Lathe 1 10, Lathe 2 10");
    }

    @Test
    void refusesCountsPastTheLimit() {
        assertThat(refusal(HOUR + "~[Machines]~Machine;Count~Lathe;9000~Mill;9000", null))
                .contains("10,000 machines");
    }

    @Test
    void aHolidayForOneMachineClosesNoOther() throws Exception {
        TableRequest read = read(TWO_SHIFTS + "Date;Machine~2027-03-15;Mill, Oven~2027-03-16;all");
        assertThat(machines(read))
                .map(machine -> calendar(read, machine).closed())
                .containsExactly(List.of(MONDAY.plusDays(1)), List.of(MONDAY, MONDAY.plusDays(1)), List.of(MONDAY));
    }

    @Test
    void aHolidayForOneShiftKeepsTheOthersOfThatDay() throws Exception {
        TableRequest read = read(TWO_SHIFTS + "Date;To;Shifts~2027-03-14;2027-03-15;Late");
        Calendar both = calendar(read, machines(read).get(0));
        assertThat(both.closed()).containsExactly(MONDAY.minusDays(1), MONDAY);
        assertThat(both.shifts()).map(Shift::dates).containsExactly(List.of(MONDAY), List.of());
        assertThat(calendar(read, machines(read).get(1)).closed()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-05-04 22:00;2026-05-05 06:00",
                "04/05/2026 10:00 PM;05/05/2026 6:00 AM",
                "1899-12-30 22:00;1899-12-30 06:00"
            })
    void shiftTimesMayCarryADate(String times) throws Exception {
        String plant = HOUR + START + "~[Shifts]~Shifts;Days;From;To~night;Mon-Fri;";
        assertThat(read(plant + times).request())
                .isEqualTo(read(plant + "22:00;06:00").request());
        assertThat(refusal(plant + "2027-03-19 22:00;2027-03-22 06:00", null)).contains("longer than a day");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [Shifts]~Shifts;Days;From;To~n;Mon-Fri;22:00;02:00~n;Mon-Fri;02:30;06:00 | row 2, write the following days: Tue, Wed, Thu, Fri, Sat.
            [Shifts]~Shifts;Days;From;To~n;Sun;00:00;06:00~n;Sun;22:00;24:00 | row 3, write the following days: Mon.
            [Shifts]~Shifts;Days;From;To~n;Mon-Fri;22:00;02:00~n;Tue-Sat;02:30;06:00 |
            [Shifts]~Shifts;Days;From;To~n;Mon-Fri;22:00;05:00~n;Mon-Fri;05:00;13:00 |
            [Shifts]~Shifts;Days;From;To~n;daily;22:00;02:00~n;daily;02:30;06:00 |
            [Changeovers]~Machine;From;To;Minutes~Lathe;nut;plain;90 | Order 'A' has no family, but the changeovers of 'Lathe'
            [Changeovers]~Machine;Minutes~Lathe;90                   |
            [Machines]~Machine;Capacity~Lathe;2                      | call it 'Load capacity'
            [Machines]~Machine;Count~Lathe;2~Mill;some               | mend row 3
            [Machines]~Machine;Efficiency~Lathe;5                    | Write it like 0.75 or 75%
            [Machines]~Machine;Location~Lathe;Hall 2                 |
            [Holidays]~Date;Machine~2027-03-15;Lath                  | Did you mean 'Lathe'?
            [Downtime]~Machine;From;To;People~Lathe;2027-03-16;2027-03-16;2 | 'People' is ignored
            """)
    void putsAtTheTopOnlyWhatMayMakeThePlanWrong(String sheet, String caution) throws Exception {
        TableRequest read = read(HOUR + START + "~" + sheet);
        assertThat(options(read)).isEqualTo("10 Lathe 60");
        if (caution == null) {
            assertThat(cautions(read)).isEmpty();
        } else {
            assertThat(cautions(read)).contains(caution);
        }
    }

    @Test
    void unreadColumnsOfOrdersAndRoutingsThatSuggestTimesGoToTheTop() throws Exception {
        TableRequest read = read(
                "[Orders]~Order;Product;Quantity;Quantity completed;Size~A;Shaft;8;3;42~[Routings]~Product;Machine;Run time;Parts/hr;Max wait;Tool~Shaft;Lathe;60;8;5;T1");
        assertThat(options(read)).isEqualTo("10 Lathe 60");
        assertThat(cautions(read))
                .contains("'Parts/hr'", "'Tool'")
                .doesNotContain("'Quantity'", "'Size'", "'Max wait'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[Headings]~Heading;Means~", "[HEADINGS]~Our names~~heading;meaning;note~", "[Heading]~"})
    void aSheetHeadingsExplainsSheetsAndColumnsAlsoOfAnotherFile(String sheet) throws Exception {
        TableRequest read = read(GERMAN + "~" + sheet + MEANINGS);
        assertThat(options(read)).isEqualTo("10 Bank 20");
        assertThat(read.warnings()).isEmpty();
        assertThat(options(read.withJobsOf(Exports.file("Auftrag;Artikel;Menge~B;Welle;1"))))
                .isEqualTo("10 Bank 2");
    }

    @Test
    void theOptionWinsOverTheSheetAndASheetMustAgreeWithItself() throws Exception {
        String plant = GERMAN + "~[Headings]~Heading;Means~" + MEANINGS;
        assertThat(options(read(plant, "Stückzeit=minutes"))).isEqualTo("10 Bank 2");
        assertThat(refusal(plant + "~menge;Step", null)).contains("sheet 'Headings', row 9", "'Quantity'");
    }

    @Test
    void namesTheSheetWhoseColumnIsMissing() {
        assertThat(refusal(ORDER + "~[Routings]~Product;Machine;Takt~Shaft;Lathe;1", null))
                .contains("sheet 'Routings'", "--heading 'Takt=minutes per piece'");
        assertThat(refusal(ORDER + "~[Routings]~PartNum;Machine;Minutes~Shaft;Lathe;1", null))
                .contains("sheet 'Routings'", "--heading 'PartNum=product'");
        assertThat(refusal(HOUR.replace("Routings", "Sheet2"), null)).contains("--heading 'Sheet2=Routings'");
        assertThat(refusal(GERMAN, null)).contains("sheet 'Aufträge'", "'Auftrag=order'", "'Arbeitspläne=Routings'");
    }

    private static List<Machine> machines(TableRequest read) {
        return read.request().shop().stages().stream()
                .flatMap(stage -> stage.machines().stream())
                .toList();
    }

    private static Calendar calendar(TableRequest read, Machine machine) {
        return read.request().shop().calendars().stream()
                .filter(calendar -> calendar.name().equals(machine.calendar()))
                .findFirst()
                .orElseThrow();
    }
}
