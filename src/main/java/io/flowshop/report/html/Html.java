package io.flowshop.report.html;

import io.flowshop.text.Printable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A piece of markup. Text can only get into one by being escaped. */
public final class Html {
    public static final Html NONE = new Html("");

    private final String markup;

    private Html(String markup) {
        this.markup = markup;
    }

    /**
     * Fills each {@code {}} of a template with a value: another piece as it is, anything else as text. The template is
     * always a literal, and quotes its attributes.
     */
    public static Html of(String template, Object... values) {
        String[] parts = template.split("\\{}", -1);
        if (parts.length != values.length + 1) {
            throw new IllegalArgumentException(values.length + " values do not fit the template " + template);
        }
        var markup = new StringBuilder(parts[0]);
        for (int i = 0; i < values.length; i++) {
            markup.append(values[i] instanceof Html piece ? piece.markup : escape(values[i].toString()));
            markup.append(parts[i + 1]);
        }
        return new Html(markup.toString());
    }

    public static <T> Html each(List<T> items, Function<T, Html> piece) {
        return new Html(items.stream().map(piece).map(Html::toString).collect(Collectors.joining("\n")));
    }

    /** Markup that this package made safe in another way. */
    static Html trusted(String markup) {
        return new Html(markup);
    }

    private static String escape(String text) {
        return Printable.of(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    @Override
    public String toString() {
        return markup;
    }
}
