package io.flowshop.bench.scale;

import io.flowshop.experiment.PlantShops;
import io.flowshop.model.Request;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Large shops in a small heap: {@code ./bench Scale [plant|process|first|gap|growth|overrun]...}. Each trial gets a fresh JVM with
 * a heap of 512 MB: each plant's once, and the others for each layout.
 */
public final class Scale {
    private static final String IN_THIS_JVM = "--here";
    private static final Map<String, IntFunction<Request>> PLANTS = new TreeMap<>(
            Map.of("PLANT", orders -> PlantShops.plant(orders, 0), "PROCESS", orders -> PlantShops.process(orders, 0)));

    private Scale() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length > 1 && args[0].equals(IN_THIS_JVM)) {
            if (PLANTS.containsKey(args[1])) {
                PlantTrial.run(PLANTS.get(args[1]));
            } else {
                Trial.valueOf(args[1]).run(Layout.valueOf(args[2]));
            }
            return;
        }
        Stream<String> names = args.length == 0
                ? Stream.concat(
                        PLANTS.keySet().stream(), Stream.of(Trial.values()).map(Trial::name))
                : Stream.of(args).map(name -> name.toUpperCase(Locale.ROOT));
        for (String name : names.toList()) {
            if (PLANTS.containsKey(name)) {
                fork(name);
            } else {
                for (Layout layout : Layout.values()) {
                    fork(Trial.valueOf(name).name(), layout.name());
                }
            }
        }
    }

    private static void fork(String... trial) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        var command = new ArrayList<>(List.of(java, "-Xmx512m", "-cp", classPath, Scale.class.getName(), IN_THIS_JVM));
        command.addAll(List.of(trial));
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IllegalStateException(String.join(" ", trial) + " failed");
        }
    }
}
