package io.flowshop.tables;

import static io.flowshop.tables.Exports.cautions;
import static io.flowshop.tables.Exports.options;
import static io.flowshop.tables.Exports.read;
import static io.flowshop.tables.Exports.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.report.Cautions;
import io.flowshop.tables.sheet.TableException;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Routing tables as other systems export them. */
class ExportedTablesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Run time;UoM~A;Saw;2;hrs~B;Saw;30;min            | 120, 30
            Run time;uo_m~A;Saw;2;hrs                        | 120
            Run time;U/M~A;Saw;2;H~B;Saw;30;M                | 120, 30
            Unit;Run time~A;Saw;Std.;2~B;Saw;;90 s           | 120, 1.5
            Run time;Unit~A;Saw;2;min~B;Saw;3;               | 2, 3
            Hours;Unit~A;Saw;2;hrs                            | 120
            Duration in hours~A;Saw;2                        | 120
            RunTimeMinutes~A;Saw;2                           | 2
            Run time (h);Note~A;Saw;2;Pcs/h                  | 120
            Qty;UoM;run_hours_per_unit~A;Saw;8;EA;0.25       | 120
            Run time;Size per piece~A;Saw;2;                 | 2
            Run time;Transfer quantity~A;Saw;2;-             | 2
            Qty;Hours per 100~A;Saw;50;3                     | 90
            Qty;Cycle time (s)~A;Saw;7;20                    | 3
            Qty;Pcs/h~A;Saw;7;7                              | 60
            Qty;Setup hours;Run time (h/pc)~A;Saw;10;0.5;0.1 | 90
            Qty;Run time;Unit~A;Saw;100;0.5;min/pc~B;Saw;100;50;pcs/h~C;Saw;100;1;hrs | 50, 120, 60
            Qty;Setup;Unit;Min/pc;Unit~A;Saw;10;1;h;2;min    | 80
            Qty;Setup;Min/pc;Setup unit~A;Saw;10;1;2;h       | 80
            Duration~A;Saw;17.25~B;Saw;12.750                | 17.25, 12.75
            Duration~A;Saw;17,25~B;Saw;1.500~C;Saw;1,500 h   | 17.25, 1500, 90
            Duration~A;Saw;1,000,000~B;Saw;1,500             | 1000000, 1500
            """)
    void readsTimesInTheirUnits(String table, String minutes) throws Exception {
        TableRequest read = read("Order;Work center;" + table);
        assertThat(options(read).replace("10 Saw ", "")).isEqualTo(minutes);
        assertThat(cautions(read)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Operation;Work center;Duration~A;Cut legs;Saw;20~A;Glue;Bench;30~A;Trim;Saw;10       | 10 Saw 20, 20 Bench 30, 30 Saw 10
            Operation;Work center;Duration~A;Cut;Saw;1~A;Cut;Laser;2~A;Glue;Bench;3~A;Cut;Saw;4  | 10 Saw 1, 10 Laser 2, 20 Bench 3, 30 Saw 4
            Operation;Work center;Duration~A;Cut;Saw;1~B;5-axis;Mill;2~A;5-axis;Mill;3~B;Cut;Saw;4 | 10 Saw 1, 20 Mill 3, 10 Mill 2, 20 Saw 4
            Operation;Work center;Duration~A;Cut;Saw;1~A;Glue;Bench;2~B;Glue;Bench;3             | Saw 1, Bench 2, Bench 3
            Step;Work center;Run time;Component~A;10;Press;40;Sheet~A;10;Press;40;Rivet~A;20;Booth;15;Paint | 10 Press 40, 20 Booth 15
            Operation;Machine;Run time;Material;Material qty~A;Cut;Saw;9;Oak;1~A;Cut;SAW;;Ash;2~A;Trim;Saw;9;Oak;1 | 10 Saw 9, 20 Saw 9
            Step;Work center;Run time~A;;Press;40~B;10;Press;5~B;20;Saw;6                        | 10 Press 40, 10 Press 5, 20 Saw 6
            """)
    void findsTheRoute(String table, String route) throws Exception {
        TableRequest read = read("Order;" + table);
        assertThat(options(read)).isEqualTo(route);
        assertThat(cautions(read)).isEmpty();
    }

    @Test
    void operationsThatFitAPlantsFlowKeepItAndOthersFollowTheirRows() throws Exception {
        String plant =
                "[Machines]~Machine;Stage~Saw;cut~Laser;cut~Bench;join~[Orders]~Order;Operation;Machine;Duration~";
        assertThat(options(read(plant + "A;Cut;Saw;1~A;Cut;Laser;2~A;Glue;Bench;3")))
                .isEqualTo("Saw 1, Laser 2, Bench 3");
        assertThat(options(read(plant + "A;Cut;Saw;1~A;Engrave;Laser;2"))).isEqualTo("10 Saw 1, 20 Laser 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Run time (h);Pcs/h~A;10;Press;2;2150          | 10 Press 120 | --heading 'Pcs/h=pieces per hour'
            Run time;Setup~A;10;Press;2;5                 | 10 Press 2   | --heading 'Setup=setup'
            Run time;Qty~A;10;Press;2;5                   | 10 Press 2   | --heading 'Run time=minutes per piece'
            Run time;Scrap %~A;10;Press;2;5               | 10 Press 2   | 'Scrap %' is ignored
            Run time;Time unit~A;10;Press;2;tim           | 10 Press 2   | 'tim' is not a unit
            Run time;Basis~A;10;Press;2;hrs               | 10 Press 2   | --heading 'Basis=unit'
            Run time (h);UoM~A;10;Press;2;min             | 10 Press 120 | a heading names another unit
            Run time;UoM~A;10;Press;2;h~B;10;Press;3;hx   | 10 Press 2, 10 Press 3 | 'hx' is not a unit
            Run time;Operation~A;10;M1;75;Drilling~A;10;M2;75;Tapping | 10 M1 75, 10 M2 75 | 'Drilling' and 'Tapping'
            Run time;Uses~A;10;Press;2;Oil~A;10;Press;2;Wax | 10 Press 2 | for each 'Uses'
            """)
    void putsAtTheTopWhatMayMakeThePlanWrong(String table, String options, String caution) throws Exception {
        TableRequest read = read("Order;Step;Work center;" + table);
        assertThat(options(read)).isEqualTo(options);
        assertThat(cautions(read)).contains(caution);
    }

    @Test
    void columnsForPeopleStayAtTheEnd() throws Exception {
        TableRequest read = read(
                "Order;Machine;Duration;Customer no;Cost per hour;Week;Created time;UoM~A;Saw;2;17;80;12;2027-01-04;EA");
        assertThat(read.warnings()).isNotEmpty().noneMatch(Cautions::isOne);
    }

    @Test
    void aWideTableTakesNeitherARateForAMachineNorAMachineForAUnit() throws Exception {
        assertThat(options(read("Job;Saw;Pcs/h;Unit~A;2;100;h"))).isEqualTo("Saw 120");
        assertThat(options(read("Job;Stage;H;S~A;cut;2;3"))).isEqualTo("H 2, S 3");
        assertThat(options(read("Job;cut/H;cut/S~A;2;3"))).isEqualTo("H 2, S 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Machine;Run time;Unit~A;Saw;1;days                       | counts days
            Machine;Run time;Unit~A;Saw;1;h~B;Saw;1;                 | has no unit
            Machine;Duration~A;Saw;17.25~B;Saw;2,5~C;Saw;12.750      | could mean 12750 or 12.75
            Machine;Min/pc~A;Saw;1                                   | no column 'quantity'
            Step;Machine;Duration;Lot~A;10;Saw;4;L1~A;10;Saw;4;L2    | --heading 'Lot=component'
            Step;Machine;Duration;Component~A;10;Saw;4;X~A;10;Saw;5;Y | in row 2 already
            Step;Operation;Machine;Duration~A;10;Drill;M;4~A;10;Tap;M;4 | 'Drill' and 'Tap'
            Resource;Time~A;Saw;10                                   | --heading 'Resource=machine' --heading 'Time=duration'
            Work center;Zeit~A;Saw;10                                | --heading 'Zeit=duration'
            """)
    void refusesWhatIsUnclear(String table, String why) {
        assertThat(refusal("Order;" + table, null)).contains(why);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Auftrag;Vorgang;Arbeitsplatz;Dauer~A;10;Säge;20           | Auftrag=order, Vorgang=step, Arbeitsplatz=machine, Dauer=duration | 10 Säge 20
            Liste~~Auftrag;Arbeitsplatz;Rüstzeit;Einheit;Zeit;Einheit~A;Säge;15;MIN;1,5;STD | Auftrag=order, Arbeitsplatz=machine, Rüstzeit=setup, Zeit=duration | 10 Säge 105
            OF,Phase,Poste de charge,Temps (heures)~1,10,Tour,1.5     | OF=order, Phase=step, Poste de charge=machine, Temps (heures)=duration | 10 Tour 90
            JobNum;OprSeq;ResourceGrp;RunQty;Sek/Stk~1;20;Mill;30;10  | JobNum=order, OprSeq=step, ResourceGrp=machine, RunQty=quantity, Sek/Stk=minutes per piece | 20 Mill 5
            """)
    void suggestsTheHeadingsThatMakeATableReadable(String table, String headings, String options) throws Exception {
        assertThat(refusal(table, null)).contains("--heading '" + headings.replace(", ", "' --heading '") + "'.");
        TableRequest read = read(table, headings);
        assertThat(options(read)).isEqualTo(options);
        assertThat(read.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Dauer (Std)~A;Saw;2              | dauer=minutes                   | 120
            Dauer~A;Saw;2                    | Dauer=hours                     | 120
            Duration;Ist~A;Saw;2;3           | Ist=duration (h), Duration=note | 180
            Qty;Zeit/Stk~A;Saw;2;3           | Zeit/Stk=hours per piece        | 360
            Qty;Run time;Unit~A;Saw;5;0.2;h  | Run time=minutes per piece      | 60
            """)
    void aMeaningKeepsOrGivesAUnit(String table, String headings, String minutes) throws Exception {
        TableRequest read = read("Order;Machine;" + table, headings);
        assertThat(options(read)).isEqualTo("10 Saw " + minutes);
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void aMeaningNeverHidesAUnitThatCannotBeRead() throws Exception {
        assertThat(refusal("Order;Machine;Dauer (Tage)~A;Saw;2", "Dauer=duration"))
                .contains("counts days");
        assertThat(cautions(read("Order;Machine;Aika (t)~A;Saw;2", "Aika=duration")))
                .contains("names no known unit");
    }

    @Test
    void anyMixOfHeadingsAndCellsGivesARequestOrAnErrorThatNamesTheFile() throws Exception {
        String[] headings =
                "Step;Operation;Op no;Stage;Work center;Duration;Hours;Setup;Unit;Time unit;Qty;Pcs/h;h per 100;Time/pc;Wait;Due;Component;Description;Dauer (Tage);;/;per"
                        .split(";", -1);
        String[] cells =
                ";;-;0;10;10;20;1.500;2,5;-1;1e30;Cut;Saw;h;min;d;min/pc;pcs/h;3 h;#N/A;2027-03-04".split(";", -1);
        var random = new SplittableRandom(17);
        int read = 0;
        for (int trial = 0; trial < 600; trial++) {
            int width = random.nextInt(1, 6);
            Function<String[], String> some = from -> random.ints(width, 0, from.length)
                    .mapToObj(index -> from[index])
                    .collect(Collectors.joining(";"));
            String rows = "Machine;" + some.apply(headings) + "~A;M;" + some.apply(cells) + "~"
                    + (random.nextBoolean() ? "A" : "B") + ";M;" + some.apply(cells);
            try {
                String table = trial % 5 == 0 ? "[Orders]~Order;Product;Qty~X;A;3~[Routings]~Product;" : "Order;";
                assertThat(read(table + rows, trial % 3 == 0 ? "Dauer=duration, Setup=setup, Time/pc=per piece" : null)
                                .request()
                                .shop()
                                .jobs())
                        .isNotEmpty();
                read++;
            } catch (TableException refusal) {
                assertThat(refusal).hasMessageStartingWith("export");
            }
        }
        assertThat(read).isPositive();
    }
}
