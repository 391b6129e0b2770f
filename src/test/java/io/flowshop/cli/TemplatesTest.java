package io.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.tables.Workbooks;
import io.flowshop.tables.writing.PlantTemplate;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Takes each process plant's template through a week, as its planner would. */
class TemplatesTest {
    private static final String LIST = "Dispatch list";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "dairy, leaves, Filler 1, Vanilla 150 g",
        "moulding, tool, Press 2, Crate white",
        "heat-treatment, load, Hardening furnace, Pin"
    })
    void plansWithoutABreachAndIsCarriedThroughAWeek(String kind, String column, String machine, String product)
            throws Exception {
        run("template", "--kind", kind, in("plant"), "--origin", "2027-03-08", "--zone", "Europe/Berlin");
        assertThat(run("solve", in("plant"), "-o", in("plan-1")))
                .contains("ready to run", "every due date is met")
                .doesNotContain("warning");
        assertThat(sheets("plan-1").cells(LIST, column)).anyMatch(cell -> !cell.isEmpty());
        assertThat(run("check", in("plant"), in("plan-1"))).startsWith("The schedule can be run");

        assertThat(replan(1, "--now", "Tue 05:50")).contains("ready to run", "Nothing moved (no order ends later)");
        replan(2, "--now", "Tue 09:00", "--breakdown", machine + "=+2h");
        assertThat(run("check", in("plant"), in("plan-3"))).contains("The schedule can be run");
        assertThat(run(
                        "quote",
                        in("plant"),
                        in("plan-3"),
                        "--now",
                        "Tue 09:30",
                        "--product",
                        product,
                        "--quantity",
                        "100",
                        "--time-limit",
                        "0"))
                .contains("In the gaps", "Harmless");

        sheets("plant").set("Settings", "Value", "2027-03-10 06:00", "Start").save();
        assertThat(replan(3)).contains("At 2027-03-10 06:00", "no order ends later");
    }

    @Test
    void theListSaysWhoWorksAndWhatSharesALoadAndIsReadBackSo() throws Exception {
        Files.write(Path.of(in("plant")), Workbooks.of("""
                [Orders]
                Order;Product;Quantity
                A;Gear;40
                B;Gear;20
                [Routings]
                Product;Step;Machine;Minutes;Size per piece;Crew;Tool
                Gear;10;Mill;60;;Turners or Millers;Jig
                Gear;20;Oven;300;2.5
                [Machines]
                Machine;Load capacity
                Mill
                Oven;200
                [Crews]
                Crew;People
                Turners;1
                Millers;1
                [Tools]
                Tool;Mounting
                Jig;5
                [Settings]
                Setting;Value
                Start;2027-03-08 06:00
                Time zone;UTC""").bytes());
        run("solve", in("plant"), "-o", in("plan-1"));
        Spreadsheet plan = sheets("plan-1");
        assertThat(plan.cells(LIST, "load", "Oven")).containsExactly("1", "1");
        assertThat(plan.cells(LIST, "full (%)", "Oven")).containsOnly("75");

        plan.set(LIST, "variant", "jig + millers", "Mill")
                .set(LIST, "status", "running", "Mill")
                .save();
        replan(1, "--now", "06:30");
        assertThat(sheets("plan-2").cells(LIST, "resources", "running")).containsExactly("Jig: 1, Millers: 1");
        assertThat(sheets("plan-2").cells("Progress so far", "variant", "reported"))
                .containsExactly("Jig + Millers");
    }

    @Test
    void anOrderThatIsAddedLaterGetsItsWash() throws Exception {
        Files.write(Path.of(in("plant")), Workbooks.of("""
                [Orders]
                Order;Product;Family
                A;Milk;nut
                [Routings]
                Product;Machine;Minutes
                Milk;Filler;30
                [Changeovers]
                Machine;From;To;Minutes
                Filler;nut;*;90""").bytes());
        Files.writeString(folder.resolve("more.csv"), "order,product,family\nB,Milk,oat");
        run("solve", in("plant"), "-o", in("plan-1"));

        assertThat(run(
                        "quote",
                        in("plant"),
                        in("plan-1"),
                        "--now",
                        "10",
                        "--product",
                        "Milk",
                        "--family",
                        "soy",
                        "--format",
                        "json"))
                .contains("\"setup\":90");
        replan(1, "--now", "10", "--add", folder.resolve("more.csv").toString());
        replan(2, "--now", "20");
        assertThat(sheets("plan-3").cells(LIST, "end", "B")).containsExactly("150");
    }

    @Test
    void everyKindIsNamedInTheHelpAndInARefusal() {
        String[] kinds =
                Stream.of(PlantTemplate.values()).map(PlantTemplate::kind).toArray(String[]::new);

        assertThat(Run.of("template", "--help").out().replaceAll("-\\s+", "-")).contains(kinds);
        assertThat(Run.of("template", "--kind", "bakery", in("plant")).err()).contains(kinds);
    }

    private String replan(int plan, String... options) {
        return run(Stream.concat(
                        Stream.of(
                                "replan",
                                in("plant"),
                                in("plan-" + plan),
                                "-o",
                                in("plan-" + (plan + 1)),
                                "--time-limit",
                                "0"),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    private static String run(String... words) {
        Run run = Run.of(words);
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        return run.out() + run.err();
    }

    private Spreadsheet sheets(String name) throws Exception {
        return new Spreadsheet(Path.of(in(name)));
    }

    private String in(String name) {
        return folder.resolve(name + ".xlsx").toString();
    }
}
