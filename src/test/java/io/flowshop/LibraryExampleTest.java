package io.flowshop;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.model.Resource;
import io.flowshop.model.Result;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.model.Status;
import io.flowshop.solver.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class LibraryExampleTest {
    @Test
    void solvesAShop() {
        // Start of the example.
        var stages = List.of(Stage.of("moulding", "M1", "M2"), Stage.of("packing", "P1"));
        var lids = Job.of("lids", Option.of("M1", 30).demanding("crew", 4), Option.of("P1", 12));
        var caps = Job.of("caps", Option.of("M2", 20).demanding("crew", 2), Option.of("P1", 25));
        Shop shop = Shop.of(stages, List.of(Resource.of("crew", 5)), List.of(lids, caps));

        Result result = new Solver().solve(Request.of("monday", shop));
        long makespan = result.scheduleOrThrow().makespan(); // 62
        // End of the example.

        // The crew runs one press at a time, which takes 50, and the lids are the quicker to pack last.
        assertThat(makespan).isEqualTo(62);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void isTheExampleInTheManual() throws IOException {
        List<String> example = Files.readAllLines(Path.of("src/test/java/io/flowshop/LibraryExampleTest.java")).stream()
                .map(String::strip)
                .dropWhile(line -> !line.startsWith("// Start"))
                .skip(1)
                .takeWhile(line -> !line.startsWith("// End"))
                .toList();
        assertThat(Files.readAllLines(Path.of("docs/library.md"))).containsSequence(example);
    }
}
