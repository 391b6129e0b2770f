package io.flowshop.tables.routing;

import static io.flowshop.tables.Workbooks.number;
import static io.flowshop.tables.Workbooks.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.tables.Workbooks;
import io.flowshop.tables.Workbooks.Style;
import io.flowshop.tables.sheet.TableException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    private static final List<String> HEADER = row("job", "stage", "machine", "duration", "due");
    private static final List<List<String>> ONE_JOB = List.of(HEADER, row("a", "s", "M", "30"));

    @Test
    void readsWhatTheUserSees() {
        assertThat(job(number("7", Style.PADDED), "30", "").id()).isEqualTo("007");
        assertThat(job("007", "30", "").id()).isEqualTo("007");
        assertThat(job("1001.0", "30", "").id()).isEqualTo("1001");
        assertThat(job(" t=\"str\"><f>\"A\"&amp;1</f><v>A1</v>", "30", "").id()).isEqualTo("A1");
    }

    @Test
    void readsDurationsHoweverTheyAreStored() {
        assertThat(Stream.of(
                        "><f>10*3</f><v>30</v>",
                        "><f>0.1*3*100</f><v>30.000000000000004</v>",
                        Workbooks.text(" 30,0 "),
                        number("30", Style.WITH_WORD),
                        number("0.5", Style.HOURS),
                        " s=\"" + List.of(Style.values()).indexOf(Style.HOURS) + "\"" + Workbooks.text("0,5"),
                        number("0.5", Style.GERMAN_HOURS),
                        number("2.0833333333333332E-2", Style.ELAPSED)))
                .allSatisfy(cell -> assertThat(job("a", cell, "").options()).containsExactly(Option.of("M", 30)));
    }

    @Test
    void readsDatesHoweverTheyAreStored() {
        assertThat(Stream.of(
                        number("46447.583333333336", Style.DAY_AND_TIME),
                        number("46447.5833333333", Style.GERMAN_DAY),
                        number("46447.583333333336", Style.DAY),
                        "2027-03-01 14:00",
                        " s=\"2\" t=\"d\"><v>2027-03-01T14:00:00</v>",
                        " s=\"2\"><f>A1+1</f><v>46447.583333333336</v>"))
                .allSatisfy(cell -> assertThat(job("a", "1", cell).due()).isEqualTo(480));
        byte[] mac = new Workbooks()
                .from1904()
                .sheet("S", List.of(HEADER, row("a", "s", "M", "1", number("44985.583333333336", Style.DAY_AND_TIME))))
                .bytes();
        assertThat(Tables.DATED.read(mac).request().shop().jobs().get(0).due()).isEqualTo(480);
    }

    @Test
    void joinsTheRunsOfAFormattedText() {
        assertThat(job(" t=\"inlineStr\"><is><r><t>A</t></r><r><t>_x002D_1</t></r><rPh><t>ei</t></rPh></is>", "1", "")
                        .id())
                .isEqualTo("A-1");
    }

    @Test
    void aMergedCellCountsInEachOfItsRows() {
        byte[] file = new Workbooks()
                .merging("A2:A3")
                .sheet("S", List.of(HEADER, row("a", "s", "M", "1"), row("", "t", "P", "2")))
                .bytes();
        assertThat(Tables.BARE.read(file).request().shop().jobs())
                .containsExactly(Job.of("a", Option.of("M", 1), Option.of("P", 2)));
    }

    @Test
    void aFormulaThatGivesNothingIsAnEmptyCell() {
        assertThat(job("a", "1", " t=\"str\"><f>\"\"</f><v></v>").due()).isNull();
    }

    @Test
    void refusesCellsWithoutAUsableValue() {
        assertThat(errorOf("><f>10*3</f><v/>")).contains("row 2, column D (duration)", "'=10*3'", "not saved");
        assertThat(errorOf("><f>10*3</f>")).contains("not saved");
        assertThat(errorOf(" t=\"e\"><f>1/0</f><v>#DIV/0!</v>")).contains("'#DIV/0!'");
        assertThat(errorOf(" t=\"str\"><f>10*3</f>")).contains("not saved");
        assertThat(errorOf(number("2", Style.DAYS))).contains("counts days");
        assertThat(errorOf("1.500")).contains("'1.5' is not a whole number");
        assertThat(errorOf(number("46508", Style.DAY))).contains("'2027-05-01' is not a number");
    }

    @Test
    void aZeroIsAPlaceholderOnlyInAWorkbookThatAwaitsCalculation() {
        assertThat(job("a", "><f>5*0</f><v>0</v>", "").options()).containsExactly(Option.of("M", 0));
        Function<String, byte[]> saved = value -> new Workbooks()
                .uncalculated()
                .sheet("S", List.of(HEADER, row("a", "s", "M", "><f>5*12</f><v>" + value + "</v>")))
                .bytes();
        assertThat(Tables.BARE.errors(saved.apply("0")))
                .singleElement()
                .asString()
                .contains("'=5*12' is a formula");
        assertThat(Tables.BARE.read(saved.apply("60")).request().shop().jobs())
                .containsExactly(Job.of("a", Option.of("M", 60)));
    }

    @Test
    void takesTheOneVisibleSheetWithJobs() {
        byte[] file = new Workbooks()
                .sheet("Notes", List.of(row("Read me")))
                .sheet("Old", "hidden", ONE_JOB)
                .sheet("Orders", List.of(row("Week 9"), row(), HEADER, row("a", "s", "M", "x")))
                .bytes();
        assertThat(Tables.BARE.errors(file))
                .singleElement()
                .asString()
                .startsWith("orders, sheet 'Orders', row 4, column D");
    }

    @Test
    void asksWhichOfTwoSheets() throws Exception {
        byte[] file = new Workbooks()
                .sheet("Week 9", ONE_JOB)
                .sheet("Week 10", List.of(HEADER, row("b", "s", "M", "1")))
                .bytes();
        assertThat(Tables.BARE.errors(file)).singleElement().asString().contains("'Week 9', 'Week 10'", "--sheet");
        assertThat(Tables.BARE.read(file, "week 10").request().shop().jobs())
                .extracting(Job::id)
                .containsExactly("b");
        assertThatThrownBy(() -> Tables.BARE.read(file, "Week 11")).hasMessageContaining("no sheet 'Week 11'");
    }

    @Test
    void refusesAWorkbookThatUnpacksPastTheLimitEvenIfItSaysOtherwise() {
        byte[] file = new Workbooks().sheet("S", ONE_JOB).bytes(129);
        assertThat(Tables.BARE.errors(file)).singleElement().asString().contains("128 MiB");

        ByteBuffer zip = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        int firstListed = zip.getInt(file.length - 6);
        assertThat(zip.getInt(firstListed + 24)).as("the declared size").isEqualTo(129 << 20);
        zip.putInt(firstListed + 24, 10);
        assertThat(Tables.BARE.errors(file)).singleElement().asString().contains("128 MiB");
    }

    @Test
    void aDamagedWorkbookIsRefusedOrReadRight() throws IOException {
        byte[] whole = new Workbooks().sheet("S", ONE_JOB).bytes();
        Request right = Tables.BARE.read(whole).request();
        int refused = 0;
        for (int at = 0; at < whole.length; at += 3) {
            byte[] damaged = whole.clone();
            damaged[at] = (byte) (damaged[at] ^ (1 << (at % 8)));
            try {
                assertThat(Tables.BARE.read(damaged, null).request()).isEqualTo(right);
            } catch (TableException refusal) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void refusesOtherFilesWithARemedy() {
        byte[] whole = new Workbooks().sheet("S", ONE_JOB).bytes();
        assertThat(Tables.BARE.errors(Arrays.copyOf(whole, whole.length / 2)))
                .singleElement()
                .asString()
                .contains("damaged");
        assertThat(Tables.BARE.errors(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}))
                .singleElement()
                .asString()
                .contains(".xls ", "Save it as .xlsx");
    }

    private static byte[] workbook(String job, String duration, String due) {
        return new Workbooks()
                .sheet("S", List.of(HEADER, row(job, "s", "M", duration, due)))
                .bytes();
    }

    private static Job job(String job, String duration, String due) {
        return Tables.DATED
                .read(workbook(job, duration, due))
                .request()
                .shop()
                .jobs()
                .get(0);
    }

    private static String errorOf(String duration) {
        return String.join("\n", Tables.DATED.errors(workbook("a", duration, "")));
    }
}
