package io.flowshop.report.html;

/** The frame of every page, with its style and script inline. */
public final class Page {
    /** Lets the page run its own script and style, and nothing else. The console's list fetches itself anew. */
    public static final String POLICY = "default-src 'none'; script-src " + Assets.hashSource(Assets.SCRIPT)
            + "; style-src " + Assets.hashSource(Assets.STYLE)
            + "; connect-src 'self'; img-src data:; base-uri 'none'; form-action 'self'";

    private Page() {}

    public static Html of(String title, Html body) {
        return Html.of(
                """
                <!doctype html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="{}">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <link rel="icon" href="data:,">
                <title>{} · Flowshop</title>
                <style>{}</style>
                </head>
                <body>
                {}
                <main>
                {}
                </main>
                <script type="module">{}</script>
                </body>
                </html>
                """, POLICY, title, Html.trusted(Assets.STYLE), Assets.PATTERNS, body, Html.trusted(Assets.SCRIPT));
    }
}
