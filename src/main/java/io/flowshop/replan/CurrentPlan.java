package io.flowshop.replan;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Operation;
import io.flowshop.model.Pin;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.model.Window;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.replan.Logbook.Breakdown;
import io.flowshop.replan.News.At;
import io.flowshop.text.Wording;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The plan that the floor works to, with all that has been written down about it.
 *
 * @param request the plant as its file has it today, with the logbook's orders but without {@code ofPlant}.
 * @param places where each operation stands in its file
 * @param ofPlant what the plant's sheets Progress and Pins say; null if the request comes from no table
 * @param ofList what has been filled in on the dispatch list
 */
public record CurrentPlan(
        Request request,
        List<Operation> operations,
        List<String> places,
        Logbook logbook,
        @Nullable News ofPlant,
        News ofList) {

    /**
     * The request that carries a plan on. Times keep their meaning: 0 is still the origin.
     *
     * @param logbook to be kept with its plan
     * @param notes what a planner should hear of, such as how much was assumed
     */
    public record Sequel(Request request, Logbook logbook, List<Diagnostic> notes) {
        /** For example {@code 12 operations done, 3 running, 40 to plan}. */
        public String tally() {
            var plant = Plant.of(request.shop());
            int done = 0;
            int running = 0;
            int all = 0;
            for (Route route : plant.routes()) {
                for (int index = 0; index < route.size(); index++, all++) {
                    done += plant.floor().isDone(route.job(), index) ? 1 : 0;
                    running += plant.floor().isRunning(route.job(), index) ? 1 : 0;
                }
            }
            return Wording.count(done, "operation") + " done, " + Wording.number(running) + " running, "
                    + Wording.number(all - done - running) + " to plan";
        }
    }

    /** A plan of which nothing is known but its request. */
    public static CurrentPlan of(Request request, List<Operation> operations) {
        return new CurrentPlan(
                request, operations, Collections.nCopies(operations.size(), ""), Logbook.EMPTY, null, News.NONE);
    }

    /** The request that the plan answers, as far as that can be told. Reports that came in since are left out. */
    public Request asPlanned() {
        Shop shop = plantNews().addedTo(request.shop());
        long reported = shop.now() > 0 ? shop.now() : plantNews().latestTime();
        boolean isOlder = ofPlant != null && operations.stream().anyMatch(operation -> operation.start() < reported);
        Shop known = isOlder || !logbook.equals(Logbook.EMPTY) ? logbook.appliedTo(shop) : shop.withNow(reported);
        return request.withShop(new News(List.of(), Set.of(), ofList.pins()).addedTo(known));
    }

    /** The logbook for a copy of this plan. */
    public Logbook logbookAsEdited() {
        Logbook own = logbook.equals(Logbook.EMPTY) ? Logbook.of(asPlanned().shop()) : logbook;
        return new Logbook(
                own.now(), new News(own.news().progress(), Set.of(), pins()), own.breakdowns(), own.orders());
    }

    /** What the files say that the time is: the plant's now if that has moved on, and else the latest report. Empty if none does. */
    public OptionalLong reportedTime() {
        long latest = Math.max(plantNews().latestTime(), ofList.latestTime());
        if (ofPlant != null && request.shop().now() > Math.max(0, logbook.now())) {
            return OptionalLong.of(request.shop().now());
        }
        return latest > begins() ? OptionalLong.of(latest) : OptionalLong.empty();
    }

    /** The time before which it cannot be carried on. */
    public long begins() {
        return Math.max(ofPlant == null ? request.shop().now() : 0, Math.max(0, logbook.now()));
    }

    /** With what the plant's own sheets say. */
    public CurrentPlan withPlantNews(News news) {
        return new CurrentPlan(request, operations, places, logbook, news, ofList);
    }

    /** With a machine out of use for a while. */
    public CurrentPlan withBreakdown(String machine, Window down) {
        Changes.requireMachine(request.shop(), machine);
        List<Breakdown> breakdowns = Changes.joined(logbook.breakdowns(), List.of(new Breakdown(machine, down)));
        var more = new Logbook(logbook.now(), logbook.news(), breakdowns, logbook.orders());
        return new CurrentPlan(request, operations, places, more, ofPlant, ofList);
    }

    /** With other options for solving it. */
    public CurrentPlan withRequest(Request changed) {
        return new CurrentPlan(changed, operations, places, logbook, ofPlant, ofList);
    }

    /**
     * Carries the plan on.
     *
     * @param keepsPlan whether the solver is to make only those changes that pay
     * @param assumes whether work without a report has followed the plan, rather than not begun
     * @param clock spells the times in messages
     * @throws IllegalArgumentException if the time is out of range, the request is invalid, or the plan is not one of this request
     */
    public Sequel at(long now, boolean keepsPlan, boolean assumes, LongFunction<String> clock) {
        NextRequest.requireReplannable(request, now, begins(), clock);
        return new Rollover(this, now, clock).sequel(keepsPlan, assumes);
    }

    News plantNews() {
        return Objects.requireNonNullElse(ofPlant, News.NONE);
    }

    /** Those that were set in dispatch lists. */
    Map<At, Optional<Pin>> pins() {
        var pins = new LinkedHashMap<>(logbook.news().pins());
        pins.putAll(ofList.pins());
        pins.values().removeIf(Optional::isEmpty);
        return pins;
    }
}
