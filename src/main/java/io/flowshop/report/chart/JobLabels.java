package io.flowshop.report.chart;

import io.flowshop.text.Printable;
import java.util.List;

/**
 * Short labels for narrow bars.
 *
 * @param prefix what all the job ids begin with, up to a separator, such as {@code WO-}
 */
public record JobLabels(String prefix) {
    /** A share of the ids at either end of the alphabet may lack the prefix, so that one odd order does not lengthen every label. */
    public static JobLabels of(Timeline timeline, double oddShare) {
        List<String> jobs = timeline.bars().map(Bar::job).distinct().sorted().toList();
        if (jobs.size() < 2) {
            return new JobLabels("");
        }
        int odd = (int) (oddShare * jobs.size());
        String first = jobs.get(odd);
        String last = jobs.get(jobs.size() - 1 - odd);
        int end = 0;
        for (int i = 0; i < first.length() - 1 && first.charAt(i) == last.charAt(i); i++) {
            if ("-_/.# ".indexOf(first.charAt(i)) >= 0) {
                end = i + 1;
            }
        }
        return new JobLabels(first.substring(0, end));
    }

    /** The id without the prefix, safe to print. */
    public String label(String job) {
        return Printable.of(job.startsWith(prefix) ? job.substring(prefix.length()) : job);
    }
}
