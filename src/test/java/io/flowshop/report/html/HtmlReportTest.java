package io.flowshop.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.report.Answer;
import io.flowshop.report.SampleAnswers;
import java.io.IOException;
import java.io.StringWriter;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the markup must hold. src/test/browser tries the page in a browser. */
class HtmlReportTest {
    private static String page(Answer... answers) throws IOException {
        var out = new StringWriter();
        var report = new HtmlReport(out, ZoneOffset.UTC);
        for (Answer answer : answers) {
            report.add(answer);
        }
        report.finish();
        return out.toString();
    }

    @Test
    void statesTheFiguresWithoutAScript() throws IOException {
        assertThat(page(SampleAnswers.factory(SampleAnswers.MONDAY_MORNING)))
                .contains("<title>week-10", "3 h 20 min", "Not proven", "20.0% off", "2027-03-08 08:50")
                .doesNotContain("<nav>");
    }

    @Test
    void listsEveryOrderWithItsLabelsAndWhereItsTimeWent() throws IOException {
        assertThat(page(SampleAnswers.plant()))
                .containsSubsequence(
                        "Orders (2)",
                        ">Customer</th>",
                        ">A</button>",
                        ">Ash</td>",
                        ">2 h</span>",
                        "Lost 16 h while",
                        ">B</button>");
    }

    @Test
    void listsSeveralResultsAndExplainsARejectedOne() throws IOException {
        assertThat(page(SampleAnswers.factory(null), SampleAnswers.rejected()))
                .contains("<a href='#result-2'>typo</a>", "<article id='result-2'>", "UNKNOWN_MACHINE")
                .containsOnlyOnce("<section class='chart'>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<img src=x onerror=alert(1)>", "</script><b>", "<!--<script>", "' onclick='x"})
    void namesNeverAppearAsMarkup(String name) throws IOException {
        String page = page(SampleAnswers.named(name + "<", 10, null), SampleAnswers.rejected());
        assertThat(page).doesNotContain(name + "<").contains("&lt;</h1>");
    }

    @Test
    void thePolicyAllowsExactlyTheInlineScriptAndStyle() throws IOException {
        String page = page(SampleAnswers.rejected());
        for (String element : List.of("<style>(.*)</style>", "<script type=\"module\">(.*)</script>")) {
            String content = Pattern.compile(element, Pattern.DOTALL)
                    .matcher(page)
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
            assertThat(Page.POLICY).contains(Assets.hashSource(content));
            assertThat(content).doesNotContainPattern("(?m)^(import|export) ");
        }
    }

    @Test
    void aWarningThatPutsThePlanInDoubtComesFirst() throws IOException {
        assertThat(page(SampleAnswers.inDoubt()))
                .containsSubsequence(
                        "</header>", "&lt;Scrap", "column G", "<dl class='figures'>", "Warnings (1)", "Colour")
                .containsOnlyOnce("Scrap");
    }
}
