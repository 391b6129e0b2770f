package io.flowshop.report.html;

import io.flowshop.report.Answer;
import io.flowshop.report.Report;
import io.flowshop.text.Wording;
import java.io.IOException;
import java.io.Writer;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes all the answers as one page. Several get a list at the top. */
public final class HtmlReport implements Report {
    private record Entry(String anchor, Headline headline, Html section) {}

    private final Writer out;
    private final @Nullable ZoneId zone;
    private final List<Entry> entries = new ArrayList<>();

    /** Without a zone, clock times are in the request's. */
    public HtmlReport(Writer out, @Nullable ZoneId zone) {
        this.out = out;
        this.zone = zone;
    }

    @Override
    public void add(Answer answer) {
        String anchor = "result-" + (entries.size() + 1);
        entries.add(new Entry(anchor, Headline.of(answer, zone), AnswerSection.of(answer, zone, anchor)));
    }

    @Override
    public void finish() throws IOException {
        boolean single = entries.size() == 1;
        String title = single ? entries.get(0).headline().name() : Wording.count(entries.size(), "result");
        Html body = Html.of("{}\n{}", single ? Html.NONE : contents(title), Html.each(entries, Entry::section));
        out.write(Page.of(title, body).toString());
    }

    private Html contents(String title) {
        HtmlTable<Entry> table = Headline.table(Entry::headline, entry -> "#" + entry.anchor());
        return Html.of("<nav><h1>{}</h1>{}</nav>", title, table.of(entries));
    }
}
