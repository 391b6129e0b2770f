package io.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.cli.io.AnswerWriter;
import io.flowshop.cli.io.ExitStatus;
import io.flowshop.cli.io.ResultFormat;
import io.flowshop.model.Result;
import io.flowshop.model.Status;
import io.flowshop.report.Answer;
import io.flowshop.solver.Solver;
import io.flowshop.testing.Program;
import io.flowshop.testing.SmallRequests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One request that crashes is one failed result, and the rest of its file goes on. */
class CrashesTest {
    /** The first is too large even to be cut out of its file, and the second to be read or solved. */
    @Test
    void requestsThatExhaustTheHeapCostOnlyThemselves(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("requests.jsonl"),
                List.of(
                        request("a", 1),
                        request("vast", 400),
                        request("b", 1),
                        request("large", 100),
                        request("c", 1)));

        try (var program = new Program(
                folder.resolve("log"),
                List.of("-Xmx24m"),
                Program.FLOWSHOP,
                List.of("solve", file.toString(), "--format", "json", "--time-limit", "0"))) {
            assertThat(program.process().onExit().join().exitValue()).isEqualTo(ExitStatus.FAILURE);
            assertThat(program.output().lines().filter(line -> line.startsWith("{")))
                    .extracting(line -> line.replaceFirst(".*?\"status\":\"(\\w+).*", "$1"))
                    .containsExactly("OPTIMAL", "FAILED", "OPTIMAL", "FAILED", "OPTIMAL");
            assertThat(program.output()).contains("ran out of memory");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anAnswerThatCrashesItsReportIsWrittenAsFailed(boolean overflows) throws IOException {
        var written = new ArrayList<Result>();
        try (var writer = new AnswerWriter(
                answer -> {
                    if (answer.request() != null && answer.result().requestId().equals("bug")) {
                        if (overflows) {
                            throw new StackOverflowError();
                        }
                        throw new IllegalStateException();
                    }
                    written.add(answer.result());
                },
                Run.SILENT,
                ResultFormat.TEXT)) {
            for (var request : List.of(SmallRequests.quick("bug"), SmallRequests.quick("good"))) {
                writer.add(new Answer(request, new Solver().solve(request)));
            }
            assertThat(writer.status()).isEqualTo(ExitStatus.FAILURE);
        }
        assertThat(written).extracting(Result::requestId).containsExactly("bug", "good");
        assertThat(written.get(0).status()).isEqualTo(Status.FAILED);
        assertThat(written.get(1).schedule()).isNotNull();
    }

    /** Each job has a thousand steps, unless there is only one job. */
    private static String request(String id, int jobs) {
        String options = IntStream.range(0, jobs == 1 ? 1 : 1_000)
                .mapToObj(step -> "{\"machine\":\"m\",\"duration\":1,\"step\":" + step + "}")
                .collect(Collectors.joining(","));
        return IntStream.range(0, jobs)
                .mapToObj(job -> "{\"id\":\"j" + job + "\",\"options\":[" + options + "]}")
                .collect(Collectors.joining(
                        ",",
                        "{\"requestId\":\"" + id
                                + "\",\"stages\":[{\"name\":\"s\",\"machines\":[{\"name\":\"m\"}]}],\"jobs\":[",
                        "]}"));
    }
}
