package io.flowshop.report.html;

import io.flowshop.Resources;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;

/** The page's fixed parts. */
final class Assets {
    /** Each after those that it imports. */
    private static final List<String> MODULES = List.of(
            "dom",
            "search",
            "clock",
            "folds",
            "view",
            "colours",
            "schedule",
            "axis",
            "label",
            "lane",
            "load",
            "rows",
            "details",
            "route",
            "chart",
            "pointer",
            "keyboard",
            "legend",
            "toolbar",
            "lists",
            "refresh",
            "main");

    static final String STYLE = read("page.css") + read("chart.css");
    static final String SCRIPT = joinModules();
    static final Html CHART = Html.trusted(read("chart.html"));
    static final Html PATTERNS = Html.trusted(read("patterns.html"));

    private Assets() {}

    /** How a content security policy names an inline script or style. */
    static String hashSource(String content) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(content.getBytes(StandardCharsets.UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(hash) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** A page without files cannot import, so the modules become one scope, in which their names must differ. */
    private static String joinModules() {
        return MODULES.stream()
                .map(module -> read(module + ".js").replaceAll("(?m)^(import .*;\n|export )", ""))
                .collect(Collectors.joining("\n"));
    }

    /** Browsers hash a script after turning CRLF into LF, as this does. */
    private static String read(String name) {
        return Resources.text("report/html/" + name);
    }
}
