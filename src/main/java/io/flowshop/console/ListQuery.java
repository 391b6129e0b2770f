package io.flowshop.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowshop.report.html.Headline;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;

/** What the address of the list asks for. */
record ListQuery(String text, boolean currentOnly, boolean paused) {
    static ListQuery of(Map<String, String> query) {
        return new ListQuery(
                query.getOrDefault("q", "").strip(), query.containsKey("current"), query.containsKey("paused"));
    }

    /** Each word of the text must be in the request's id, its key, its status or the remark. */
    boolean admits(RecentResults.Row row) {
        Headline headline = row.entry().headline();
        String key = row.entry().revision().key();
        String known = (headline.name() + " " + key + " " + headline.status() + " " + headline.remark())
                .toLowerCase(Locale.ROOT);
        return !(currentOnly && row.superseded())
                && Arrays.stream(text.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(known::contains);
    }

    /** The link that pauses or resumes, and keeps the filter. */
    String toggled() {
        return "?q=" + URLEncoder.encode(text, UTF_8) + (currentOnly ? "&current" : "") + (paused ? "" : "&paused");
    }
}
