package org.rheoline.benchmark;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * Times the program that {@code installer/build} made, from launch to its first chart and out again, against an empty window
 * on the same runtime. It needs a display.
 */
public final class StartBenchmark {
    private static final int ROUNDS = 15;

    private StartBenchmark() {}

    public static void run() throws Exception {
        Path image = Path.of("target", "installer", "image", "rheoline");
        Map<String, List<String>> commands = new LinkedHashMap<>();
        commands.put("Rheoline", List.of(image.resolve("bin/rheoline").toString()));
        commands.put("An empty window, with Rheoline's class-data archive", empty(image, "-Xshare:auto"));
        commands.put("An empty window, without it", empty(image, "-Xshare:off"));
        Map<String, DescriptiveStatistics> times = new HashMap<>();
        for (int i = 0; i < ROUNDS; i++) {
            for (Map.Entry<String, List<String>> command : commands.entrySet()) {
                times.computeIfAbsent(command.getKey(), absent -> new DescriptiveStatistics())
                        .addValue(milliseconds(command.getValue()));
            }
        }
        commands.keySet()
                .forEach(name -> System.out.printf(
                        Locale.ROOT,
                        "%s: median %.0f ms; Rheoline takes %.2f times that%n",
                        name,
                        times.get(name).getPercentile(50),
                        times.get("Rheoline").getPercentile(50)
                                / times.get(name).getPercentile(50)));
    }

    private static List<String> empty(Path image, String sharing) {
        return Stream.of(
                        Stream.of(
                                image.resolve("lib/runtime/bin/java").toString(),
                                "-XX:+UseSerialGC",
                                sharing,
                                "--add-modules",
                                "org.rheoline"),
                        Stream.of("application", "stage", "scene", "scene.layout", "event")
                                .map(name -> "--add-exports=org.rheoline/javafx." + name + "=ALL-UNNAMED"),
                        Stream.of("-cp", "target/test-classes", EmptyWindow.class.getName()))
                .flatMap(part -> part)
                .toList();
    }

    private static double milliseconds(List<String> command) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("JAVA_TOOL_OPTIONS", "-Drheoline.quitAtFirstChart=true");
        builder.environment()
                .put(
                        "XDG_CONFIG_HOME",
                        Path.of("target", "installer", "home").toAbsolutePath().toString());
        long start = System.nanoTime();
        if (builder.start().waitFor() != 0) {
            throw new IllegalStateException("This failed: " + command);
        }
        return (System.nanoTime() - start) / 1e6;
    }
}
