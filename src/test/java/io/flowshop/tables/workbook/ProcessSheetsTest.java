package io.flowshop.tables.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Objective;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.Withdrawal;
import io.flowshop.plant.Plant;
import io.flowshop.plant.SetupRule;
import io.flowshop.tables.TableRequest;
import io.flowshop.tables.Workbooks;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.TableChoices;
import io.flowshop.tables.sheet.TableException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The columns and sheets of process plants. In the cases, a tilde stands for a new line. */
class ProcessSheetsTest {
    private static final String PLANT = """
            [Machines]~Machine;Stage;Load capacity (kg)~Lathe;Turn~Oven;Bake;200
            [Crews]~Crew;People~Turners;2~Millers;1~Crane;1
            [Tools]~Tool;Mounting (h)~Chuck;0.75~Jig;
            [Orders]~Order;Product;Quantity~A;Shaft;110
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Lathe;Max wait          | 0                          | maxWait 0
            Lathe;Longest wait (h)  | 1,5                        | maxWait 90
            Lathe;max_wait          | 2 d                        | maxWait 2880
            Lathe;Max wait          | 90 s                       | maxWait 1
            Lathe;Holds             | Until next step starts     | NEXT_START
            Lathe;Holds             | ends                       | NEXT_END
            Lathe;Holds             | NEXT_END                   | NEXT_END
            Lathe;Holds             | no                         | ''
            Lathe;Transfer quantity | 25 pcs                     | portions 5
            Lathe;Transfer qty      | 0.01                       | portions 1000
            Lathe;Transfer quantity | 0                          | ''
            Oven;Size               | 120                        | size 120
            Oven;Size per piece (kg)| 0,25                       | size 28
            Lathe;Size              | 120                        | ''
            Lathe;Tool              | chuck                      | {Chuck=1}
            Lathe;Tool              | Chuck or Jig               | Chuck {Chuck=1}, Jig {Jig=1}
            Lathe;Crew              | 2 Turners, Crane           | {Crane=1, Turners=2}
            Lathe;Crew              | turners OR millers         | Turners {Turners=1}, Millers {Millers=1}
            Lathe;Crew              | 2 Turners or Millers + Crane | 2 Turners {Turners=2}, Crane + Millers {Crane=1, Millers=1}
            """)
    void readsRoutingsAndRoutingTablesAlike(String place, String cell, String options) throws Exception {
        String[] parts = place.split(";", -1);
        String rows = "Machine;Minutes;" + parts[1] + "~%s;" + parts[0] + ";60;" + cell;
        TableRequest routed = read(PLANT + "[Routings]~Product;" + rows.formatted("Shaft"));
        TableRequest listed =
                read(PLANT.substring(0, PLANT.indexOf("Order;")) + "Order;Quantity;" + rows.formatted("A;110"));

        assertThat(List.of(options(routed), options(listed))).containsOnly(options);
        assertThat(warnings(routed) + warnings(listed))
                .doesNotContain("ignored", "may be wrong. The column '" + parts[1]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Max wait      | soon                    | is not a number
            Wait;Max wait | 30;20                   | is less than the row's wait
            Holds         | yes                     | until next step starts
            Size          | XL                      | is not a number
            Size (t)      | 2                       | The Load capacity counts 'kg'
            Tool          | T12                     | is not a tool
            Crew          | 2                       | If it is a crew
            Crew          | 3 Turners               | than the 2 that the plant has
            Crew          | Turners/Millers         | could mean all of these or any
            Crew          | Crane, Turners or Millers | could mean all of these or any
            """)
    void aColumnThatWouldNeedAGuessIsSetAside(String heading, String cell, String why) throws Exception {
        TableRequest read = read(PLANT + "[Routings]~Product;Machine;Minutes;" + heading + "~Shaft;Lathe;60;" + cell);

        assertThat(options(read)).isEmpty();
        assertThat(warnings(read)).contains("The plan may be wrong. The column", why);
    }

    @Test
    void rowsWithOtherCrewsAreVariantsAndReplaceThoseOfTheStage() throws Exception {
        assertThat(options(read(PLANT + "[Routings]~Product;Step;Machine;Minutes;Crew~Shaft;10;Turn;70;Millers or Crane"
                        + "~Shaft;10;Lathe;60;Turners~Shaft;10;Lathe;40;2 Turners")))
                .isEqualTo("Turners {Turners=1}, 2 Turners {Turners=2}");
    }

    @Test
    void toolsHaveTheirMountingAndDowntime() throws Exception {
        Shop shop = read(PLANT + "[Routings]~Product;Machine;Minutes~Shaft;Lathe;60~[Settings]~Start;2027-03-08 06:00"
                        + "~[Downtime]~Machine;From;To~Jig;2027-03-08 07:00;2027-03-08 08:00")
                .request()
                .shop();

        assertThat(shop.resources())
                .contains(
                        Resource.of("Chuck", 1).withMounting(45L),
                        Resource.of("Jig", 1).withMounting(0L).withUnavailable(List.of(new Withdrawal(60, 120, 1))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [Tools]~Tool;Mounting~T1;bolted    | The sheet Tools is not read
            [Tools]~Tool;Shelf~T1;4            | is not read
            [Products]~Product;Price~Shaft;4   | The sheet Products is not read
            [Settings]~Objective;makespan~Just in time;2 | has no unit
            """)
    void aSheetOrSettingOfTheUsersOwnStillOpens(String sheet, String warning) throws Exception {
        TableRequest read =
                read("[Orders]~Order;Product~A;Shaft~[Routings]~Product;Machine;Minutes~Shaft;Lathe;60~" + sheet);

        assertThat(read.request().shop().resources()).isEmpty();
        assertThat(read.request().thenBy()).isEmpty();
        assertThat(warnings(read)).contains(warning);
    }

    @Test
    void smallLoadsKeepTheirFractions() throws Exception {
        TableRequest read =
                read(PLANT.replace("200", "2") + "[Routings]~Product;Machine;Minutes;Size~Shaft;Oven;60;0.4");

        assertThat(options(read)).isEqualTo("size 400");
        assertThat(Plant.of(read.request().shop()).station("Oven").machine().loadCapacity())
                .isEqualTo(2_000);
        assertThat(warnings(read)).contains("thousandths");
    }

    @ParameterizedTest
    @CsvSource({"1 d, 1440", "4 h, 240", "0, 0", "yes, 0"})
    void justInTimeBreaksTiesWithItsMargin(String cell, long margin) throws Exception {
        Request request = read(PLANT
                        + "[Routings]~Product;Machine;Minutes~Shaft;Lathe;60~[Settings]~Objective;late jobs, setup time~Just in time;"
                        + cell)
                .request();

        assertThat(request.thenBy()).containsExactly(Objective.SETUP_TIME, Objective.HOLDING_TIME);
        assertThat(request.margin()).isEqualTo(margin);
    }

    @Test
    void anExactPairWinsThenAnExactFromThenAnExactTo() throws Exception {
        Shop shop = read("""
                [Orders]~Order;Product;Family~0;Milk;Nut~1;Milk;soy~2;Milk;oat~3;Milk;
                [Routings]~Product;Machine;Minutes~Milk;Filler;30
                [Changeovers]~Machine;From;To;Minutes~Filler;;;5~Filler;nut;*;90~Filler;any;soy;20~Filler;nut;oat;60""").request().shop();

        assertThat(setups(shop)).isEqualTo("0 90 60 90 / 5 0 5 5 / 5 20 0 5 / 5 20 5 0");
    }

    @Test
    void theTimesOfAllAttributesThatChangeAddUp() throws Exception {
        TableRequest read = read("""
                [Orders]~Order;Product~0;A~1;B~2;C~3;D
                [Routings]~Product;Machine;Minutes~A;Filler;30~B;Filler;30~C;Filler;30~D;Filler;30
                [Machines]~Machine;Stage;Set up for~Filler;Fill;b
                [Products]~Product;Flavour;Cup;Allergen;Price~A;plain;1 / 2 l;~B;Plain;large;none~C;cherry;large;nuts
                [Changeovers]~Machine;Attribute;From;To;Minutes~Fill;flavour;;;15~Fill;Cup;*;*;40~Fill;Allergen;nuts;none;100~Fill;Allergen;nutz;*;9""");
        Shop shop = read.request().shop();

        assertThat(setups(shop)).isEqualTo("0 40 55 55 / 40 0 15 55 / 155 115 0 55 / 55 55 55 0");
        assertThat(Plant.of(shop).station("Filler").machine().initialFamily()).isEqualTo("plain / large / none");
        assertThat(warnings(read))
                .contains("Order '3' is for 'D', which the sheet Products lacks", "No product has 'nutz'");
    }

    @Test
    void pairsAreMadeOnlyAsFarAsTheyAreNeededAndAllowed() throws Exception {
        int count = 1_100;
        Function<String, String> rows = row -> IntStream.range(0, count)
                .mapToObj(index -> "~" + row.replace("#", "" + index))
                .collect(Collectors.joining());
        String plant = "[Orders]~Order;Product;Family;Machine;Duration" + rows.apply("#;P#;F#;Filler;1")
                + "~[Machines]~Machine;Stage~Filler;Fill~[Products]~Product;Cup;Lid" + rows.apply("P#;C#;L")
                + "~[Changeovers]~Machine;Attribute;From;To;Minutes~";

        assertThat(Objects.requireNonNull(read(plant + "Fill;;F0;*;9")
                                .request()
                                .shop()
                                .stages()
                                .get(0)
                                .setup())
                        .pairs())
                .hasSize(count - 1);
        assertThatThrownBy(() -> read(plant + "Fill;Cup;;;9~Fill;Lid;;;5"))
                .hasMessageContaining("more than 1,000,000 pairs");
    }

    /** From each job to each, on the filler. */
    private static String setups(Shop shop) {
        SetupRule rule = Plant.of(shop).station("Filler").setups();
        List<String> families = shop.jobs().stream()
                .map(job -> SetupRule.family(job, job.options().get(0)))
                .toList();
        return families.stream()
                .map(from ->
                        families.stream().map(to -> "" + rule.between(from, to)).collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" / "));
    }

    /** What is not the default in each option of the first job. */
    private static String options(TableRequest read) {
        return read.request().shop().jobs().get(0).options().stream()
                .map(option -> Stream.of(
                                option.variant(),
                                option.maxWait() == null ? null : "maxWait " + option.maxWait(),
                                option.holdsUntil(),
                                option.portions() == 1 ? null : "portions " + option.portions(),
                                option.size() == 1 ? null : "size " + option.size(),
                                option.demands().isEmpty() ? null : option.demands())
                        .filter(Objects::nonNull)
                        .map(Object::toString)
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(", "));
    }

    private static String warnings(TableRequest read) {
        return read.warnings().stream().map(Diagnostic::message).collect(Collectors.joining("\n"));
    }

    private static TableRequest read(String sheets) throws IOException, TableException {
        byte[] bytes = Workbooks.of(sheets.replace('~', '\n')).bytes();
        return TableRequest.of(
                TableFile.read("plant", new ByteArrayInputStream(bytes), null),
                TableChoices.in(ZoneOffset.UTC),
                request -> request);
    }
}
