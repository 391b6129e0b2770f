package io.flowshop.planning;

import io.flowshop.advise.Advice;
import io.flowshop.advise.Advice.Saving;
import io.flowshop.advise.Advice.Score;
import io.flowshop.model.Objective;
import io.flowshop.model.Shop;
import io.flowshop.report.Quantities;
import io.flowshop.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Advice as lines for a manager. */
public record AdviceText(Advice advice, Shop shop, Quantities quantities) {
    public List<String> lines() {
        var lines = new ArrayList<String>();
        Score unchanged = advice.unchanged();
        lines.add(
                "The plan: " + objective() + " " + amount(advice.plan().value()) + "; " + outcome(advice.plan()) + ".");
        if (unchanged.value() < advice.plan().value()
                || unchanged.breach() < advice.plan().breach()) {
            boolean replanned =
                    shop.jobs().stream().anyMatch(job -> !job.planned().isEmpty());
            lines.add("More search alone brings that to " + amount(unchanged.value())
                    + (advice.plan().breach() > 0 ? " with " + breaches(unchanged) : "")
                    + ", and savings count from there.");
            lines.add("For such a plan, " + (replanned ? "solve with --change-cost 0 and" : "solve with")
                    + " a longer --time-limit.");
        }
        lines.add("");
        if (unchanged.isPerfect()) {
            lines.add("There is nothing to save. --objective names another aim.");
            return lines;
        }
        lines.add(advice.savings().isEmpty() ? "No single change helps." : "What would help, each on its own:");
        int rank = 1;
        for (Saving saving : advice.savings()) {
            lines.add(String.format(Locale.ROOT, "%3d. %s", rank++, saving.description()));
            lines.add("     " + gain(saving) + outcome(saving.score()));
        }
        lines.add("");
        lines.add("Tried " + Wording.count(advice.tried(), "change")
                + (advice.untried() == 0 ? "." : ", and left out " + advice.untried() + "."));
        if (advice.objective() == Objective.MAKESPAN && unchanged.lateJobs() > 0) {
            lines.add("For what would help the late orders, add --objective TOTAL_TARDINESS.");
        }
        return lines;
    }

    private String gain(Saving saving) {
        if (saving.amount() <= 0) {
            return saving.amount() == 0 ? "" : "costs " + amount(-saving.amount()) + "; ";
        }
        double share = (double) saving.amount() / (double) saving.unchanged().value();
        return "saves " + amount(saving.amount()) + " (" + Quantities.percent(100 * share) + "); ";
    }

    private String breaches(Score score) {
        return score.breach() == 0 ? "no breach" : "breaches of " + quantities.length(score.breach());
    }

    private String objective() {
        String name = advice.objective().name().toLowerCase(Locale.ROOT).replace('_', ' ');
        boolean weighted = advice.objective() != Objective.MAKESPAN
                && advice.objective() != Objective.SETUP_TIME
                && shop.jobs().stream().anyMatch(job -> job.weight() != 1);
        return weighted ? "weighted " + name : name;
    }

    private String amount(long value) {
        return quantities.amount(advice.objective(), value);
    }

    private String outcome(Score score) {
        boolean anyDue = shop.jobs().stream().anyMatch(job -> job.due() != null);
        return (score.breach() > 0 ? breaches(score) + ", " : "")
                + (anyDue ? Wording.count(score.lateJobs(), "order") + " late, " : "") + "ends "
                + quantities.time(score.makespan());
    }
}
