package io.flowshop.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Result;
import io.flowshop.model.Source;
import io.flowshop.report.Answer;
import io.flowshop.report.SampleAnswers;
import io.flowshop.report.html.Headline;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class RecentResultsTest {
    @Test
    void keepsOnlyTheNewestWhateverOrderTheyAreReadIn() {
        var recent = new RecentResults();
        Headline headline = Headline.of(new Answer(null, Result.rejected("x".repeat(100_000), List.of())), null);
        for (int i = 0; i < 2_000; i++) {
            int second = i * 7 % 1_000;
            recent.add(new RecentResults.Entry(
                    Instant.ofEpochSecond(second), second % 12, second, headline, revision("k", null, second)));
        }
        assertThat(recent.rows())
                .extracting(row -> row.entry().offset())
                .isEqualTo(LongStream.range(0, RecentResults.CAPACITY)
                        .mapToObj(i -> 999 - i)
                        .toList());
        assertThat(headline.name()).hasSizeLessThan(300);
    }

    @Test
    void aPlanIsSupersededByANewerRequestOfItsKeyWhicheverIsAnsweredFirst() {
        var recent = new RecentResults();
        recent.add(entry(0, SampleAnswers.factory(null), revision("line-1", 2_000L, 5)));
        recent.add(entry(1, SampleAnswers.factory(null), revision("line-1", 1_000L, 9)));
        recent.add(entry(2, SampleAnswers.factory(null), revision("line-2", 500L, 1)));
        recent.add(entry(3, SampleAnswers.rejected(), revision("line-1", 3_000L, 10)));
        recent.add(entry(4, SampleAnswers.factory(null), revision("line-1", 2_000L, 4)));
        recent.add(entry(5, SampleAnswers.factory(null), revision("line-1", null, 3)));
        assertThat(recent.rows())
                .filteredOn(RecentResults.Row::superseded)
                .allSatisfy(row -> assertThat(row.replacement().offset()).isZero())
                .extracting(row -> row.entry().offset())
                .containsExactly(5L, 4L, 1L);
    }

    @Test
    void aPlanStaysSupersededOnceItsSuccessorHasLeftTheList() {
        var recent = new RecentResults();
        Answer plan = SampleAnswers.factory(null);
        recent.add(entry(0, plan, revision("line-1", 2_000L, 5)));
        for (int offset = 1; offset <= RecentResults.CAPACITY; offset++) {
            recent.add(entry(offset, plan, revision("other " + offset, 1L, 1)));
        }
        recent.add(entry(999, plan, revision("line-1", 1_000L, 4)));
        assertThat(recent.rows().get(0).replacement().offset()).isZero();
    }

    private static RecentResults.Entry entry(int offset, Answer answer, Revision revision) {
        return new RecentResults.Entry(Instant.ofEpochSecond(offset), 0, offset, Headline.of(answer, null), revision);
    }

    private static Revision revision(String key, @Nullable Long requestTime, long requestOffset) {
        return new Revision(
                new UUID(0, key.hashCode()), key, requestTime, new Source("requests", 0, requestOffset), false);
    }
}
