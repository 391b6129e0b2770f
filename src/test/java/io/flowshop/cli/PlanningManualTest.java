package io.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of docs/planning.md, in its order, in an empty folder. */
class PlanningManualTest {
    private static final Pattern COMMAND = Pattern.compile("(?m)^\\./flowshop (.*)");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
    private static final Pattern OWN_FILE = Pattern.compile("[\\w.-]+\\.(xlsx|json|html|csv)");

    @TempDir
    Path folder;

    @Test
    void aPlannerGetsFromTheTemplateThroughAWeekAndIntoTheNext() throws Exception {
        String manual = Files.readString(Path.of("docs/planning.md")).replaceAll("\\\\\\R\\s*", "");
        List<String> commands =
                COMMAND.matcher(manual).results().map(found -> found.group(1)).toList();
        var runs = new ArrayList<Run>();
        for (String command : commands) {
            editBefore(command);
            Run run = Run.of(words(command));
            assertThat(run.status())
                    .as("%s%n%s%s", command, run.out(), run.err())
                    .isZero();
            assertThat(run.err()).as(command).doesNotContain("warning");
            runs.add(run);
        }

        assertThat(commands)
                .extracting(command -> words(command)[0])
                .containsExactly(
                        "template",
                        "solve",
                        "check",
                        "show",
                        "replan",
                        "quote",
                        "replan",
                        "replan",
                        "advise",
                        "replan");
        assertThat(runs.get(2).out()).startsWith("The schedule can be run");
        assertThat(runs.get(4).err()).contains("'Laser 1' is down from 2027-03-09 09:00 to 2027-03-09 13:00");
        assertThat(runs.get(5).out()).contains("In the gaps", "Harmless", "First");
        assertThat(runs.get(6).err()).contains("At 2027-03-09 11:30", "WO-121");
        assertThat(runs.get(7).err()).contains("At 2027-03-10 08:15");
        assertThat(runs.get(8).out()).startsWith("The plan: weighted total tardiness");
        assertThat(runs.get(9).err()).contains("At 2027-03-15 06:00", "New since the schedule was made: 'WO-122'");
        assertThat(workbook("plan-4.xlsx").cells("Added orders", "order")).containsExactly("WO-121");
        assertThat(workbook("plan-5.xlsx").cells("Dispatch list", "step", "WO-120"))
                .containsExactly("50");
        assertThat(workbook("plan-5.xlsx").cells("Orders", "order")).containsExactlyInAnyOrder("WO-120", "WO-122");
    }

    /** What the page has the planner type. */
    private void editBefore(String command) throws Exception {
        if (command.endsWith("-o plan-4.xlsx")) {
            workbook("plan-3.xlsx")
                    .set("Dispatch list", "actual end", "2027-03-10 08:15", "WO-121", "10")
                    .save();
        } else if (command.endsWith("-o plan-5.xlsx")) {
            workbook("plant.xlsx")
                    .set("Settings", "Value", "2027-03-15 06:00", "Start")
                    .set("Orders", "Next step", "50", "WO-120")
                    .delete("Orders", "WO-101")
                    .add("Orders", "WO-122;Hotel;Door;20;Grey;;2027-03-17;Normal")
                    .save();
        }
    }

    private Spreadsheet workbook(String name) throws Exception {
        return new Spreadsheet(folder.resolve(name));
    }

    private String[] words(String command) {
        return WORD.matcher(command)
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .map(word ->
                        OWN_FILE.matcher(word).matches() ? folder.resolve(word).toString() : word)
                .toArray(String[]::new);
    }
}
