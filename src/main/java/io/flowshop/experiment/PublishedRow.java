package io.flowshop.experiment;

import io.flowshop.Resources;
import io.flowshop.model.Algorithm;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A row of one of the paper's tables.
 *
 * @param deviations the mean percentage above the paper's bound, for each rule that it reports
 */
public record PublishedRow(Recipe recipe, Map<Algorithm, Double> deviations) {
    /** Whose figures these are. */
    public static final String CREDIT = "Ewa Figielska, \"Algorithms Using List Scheduling and Greedy Strategies for"
            + " Scheduling in the Flowshop with Resource Constraints\"";

    static final List<PublishedRow> ALL = Resources.text("experiment/published.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> parse(line.strip().split(" +", -1)))
            .toList();

    private static final int FIRST_DEVIATION = 7;

    private static PublishedRow parse(String[] cells) {
        int[] sizes = Arrays.stream(cells, 0, 5).mapToInt(Integer::parseInt).toArray();
        PaperTable table = PaperTable.numbered(sizes[0]).orElseThrow();
        var deviations = new HashMap<Algorithm, Double>();
        for (int cell = FIRST_DEVIATION; cell < cells.length; cell++) {
            deviations.put(table.rules().get(cell - FIRST_DEVIATION), Double.parseDouble(cells[cell]));
        }
        return new PublishedRow(
                new Recipe(table, sizes[1], sizes[2], sizes[3], sizes[4], Range.parse(cells[5]), Range.parse(cells[6])),
                Map.copyOf(deviations));
    }
}
