package io.flowshop.bench.scale;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Large shops in a small heap: {@code ./bench Scale [first|gap|growth|overrun]...}. Each trial gets a fresh JVM with a
 * heap of 512 MB for each layout.
 */
public final class Scale {
    private static final String IN_THIS_JVM = "--here";

    private Scale() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length == 3 && args[0].equals(IN_THIS_JVM)) {
            Trial.valueOf(args[1]).run(Layout.valueOf(args[2]));
            return;
        }
        List<Trial> trials = args.length == 0
                ? List.of(Trial.values())
                : Stream.of(args)
                        .map(name -> Trial.valueOf(name.toUpperCase(Locale.ROOT)))
                        .toList();
        for (Trial trial : trials) {
            for (Layout layout : Layout.values()) {
                fork(trial, layout);
            }
        }
    }

    private static void fork(Trial trial, Layout layout) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        var jvm = new ProcessBuilder(
                java, "-Xmx512m", "-cp", classPath, Scale.class.getName(), IN_THIS_JVM, trial.name(), layout.name());
        if (jvm.inheritIO().start().waitFor() != 0) {
            throw new IllegalStateException(trial + " failed on " + layout);
        }
    }
}
