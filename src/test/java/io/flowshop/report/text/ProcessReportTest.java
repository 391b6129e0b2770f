package io.flowshop.report.text;

import static io.flowshop.plant.SmallProcessPlant.SHOP;
import static io.flowshop.plant.SmallProcessPlant.SOUND;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.analysis.Figures;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.model.Status;
import io.flowshop.report.Answer;
import io.flowshop.text.Screen;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProcessReportTest {
    @Test
    void showsHoldsLoadsOverlapToolsAndWhatIsInTheWayOfALongestWait() {
        Figures figures = Figures.of(SHOP, SOUND);
        var schedule =
                new Schedule(SOUND, 18, 18, 4, 0, figures.lateJobsWithCauses(), null).withBreaches(figures.breaches());
        Result result =
                Result.rejected("dairy", List.of()).withStatus(Status.BREACHED).withSchedule(schedule);
        var text = new StringWriter();
        new TextReport(new PrintWriter(text), new Screen(110, false), null)
                .add(new Answer(Request.of("dairy", SHOP), result));

        assertThat(text.toString())
                .contains(
                        "BREACHED: a longest wait is not kept",
                        "milk waits 1 min too long for Filler, which should take it by 3.",
                        "7 min (in 3 setups)",
                        "[milk=====]---",
                        "[caps///",
                        "[gear+pin 5/5=",
                        "Oven  starts 0, filled to 5 of 5: gear, pin",
                        "Waited 6 min for order milk to free a machine")
                .containsPattern("Tools\\R  mould +\\[caps/+]░+\\[lids");
    }
}
