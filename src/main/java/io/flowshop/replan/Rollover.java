package io.flowshop.replan;

import io.flowshop.model.Algorithm;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Pin;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Progress;
import io.flowshop.model.Progress.State;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.model.Window;
import io.flowshop.plant.EditedOperations;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.replan.CurrentPlan.Sequel;
import io.flowshop.replan.Logbook.AddedOrder;
import io.flowshop.replan.News.At;
import io.flowshop.replan.News.Entry;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Joins a plan, its logbook and the news into the next request. Jobs stay whole, and their progress says how far they are. */
final class Rollover {
    private static final int MOST_ROUNDS = 20;

    private final CurrentPlan current;
    private final long now;
    private final LongFunction<String> clock;
    private final Plant plant;
    private final Map<At, Operation> plan = new LinkedHashMap<>();
    private final List<Entry> progress;
    private final Set<At> fresh = new HashSet<>();
    private final Set<At> notStarted = new HashSet<>();
    private final List<Diagnostic> notes = new ArrayList<>();

    /** By machine, the start of running work whose rest follows from that. */
    private final Map<String, Long> runningSince = new HashMap<>();

    Rollover(CurrentPlan current, long now, LongFunction<String> clock) {
        this.current = current;
        this.now = now;
        this.clock = clock;
        Shop shop = current.plantNews().addedTo(current.request().shop());
        plant = Plant.of(
                Logbook.withBreakdowns(shop, current.logbook().breakdowns()).withNow(now));
        progress = new ArrayList<>(current.logbook().news().progress());
    }

    Sequel sequel(boolean keepsPlan, boolean assumes) {
        readPlan();
        takeReports();
        List<AddedOrder> orders = addedOrders();
        noteMissingSteps();
        FollowedPlan followed = followed(assumes);
        List<Entry> assumed = followed.assumed();
        Set<At> superseded = assumed.stream().map(Entry::at).collect(Collectors.toSet());
        progress.removeIf(entry -> entry.assumed() && superseded.contains(entry.at()));
        progress.addAll(assumed);
        notes.addAll(0, followed.notes());

        var latest = new HashMap<At, Progress>();
        progress.forEach(entry -> latest.put(entry.at(), entry.progress()));
        var done = new HashSet<At>();
        latest.forEach((at, each) -> {
            if (each.state() == State.DONE) {
                done.add(at);
            } else if (each.state() == State.RUNNING
                    && each.remaining() == null
                    && each.machine() != null
                    && each.start() != null) {
                runningSince.merge(each.machine(), each.start(), Math::min);
            }
        });
        Map<At, Optional<Pin>> pins = current.pins();
        pins.keySet().removeAll(done);
        var logbook = new Logbook(
                now,
                new News(progress, Set.of(), pins),
                current.logbook().breakdowns().stream()
                        .filter(down -> matters(down.machine(), down.window()))
                        .distinct()
                        .toList(),
                orders);
        Shop shop = withoutPastDowntime(plant.shop())
                .withJobs(plant.routes().stream()
                        .map(route -> job(route, done, keepsPlan))
                        .toList());
        Request request = current.request();
        if (request.algorithm() != Algorithm.AUTO) {
            notes.add(NextRequest.algorithmChanged(request));
        }
        return new Sequel(
                request.withAlgorithm(Algorithm.AUTO).withShop(logbook.appliedTo(shop)), logbook, List.copyOf(notes));
    }

    /** Work that is taken back may take more with it, along a chain of longest waits. */
    private FollowedPlan followed(boolean assumes) {
        for (int round = 1; ; round++) {
            var followed = new FollowedPlan(plant, plan, progress, fresh, notStarted, clock);
            if (assumes) {
                followed.play();
            }
            if (round == MOST_ROUNDS || !notStarted.addAll(followed.premature())) {
                return followed;
            }
        }
    }

    /** Where the request fixes work elsewhere than the plan has it, the request is the later word. */
    private void readPlan() {
        List<Operation> operations = EditedOperations.completed(plant.shop(), current.operations());
        var cancelled = new LinkedHashSet<String>();
        for (int row = 0; row < operations.size(); row++) {
            // A report that names no variant must not overrule the plan's.
            String variant = current.operations().get(row).variant();
            Operation operation =
                    variant == null ? operations.get(row) : operations.get(row).withVariant(variant);
            int job = plant.indexOfJob(operation.job());
            if (job == Route.NONE) {
                cancelled.add(operation.job());
            } else {
                take(plant.routes().get(job), operation, current.places().get(row));
            }
        }
        if (!cancelled.isEmpty()) {
            notes.add(new Diagnostic(
                    "JOBS_CANCELLED",
                    "",
                    "No longer among the orders, and so left out: " + Wording.quoteSome(cancelled) + "."));
        }
        // A plan may have started such work late, since a pin can be breached.
        boolean isOnlyPinned = plant.isProcessPlant();
        for (Route route : plant.routes()) {
            for (FixedOperation fixed : route.job().fixed()) {
                int index = route.indexOf(fixed.machine(), fixed.step());
                Option option = route.option(index, fixed.machine());
                if (option != null) {
                    var work = new Operation(
                            route.job().id(),
                            "",
                            fixed.machine(),
                            fixed.start(),
                            plant.work(option, fixed.start(), fixed.setup()).end(),
                            fixed.setup(),
                            Map.of(),
                            fixed.step(),
                            List.of(),
                            option.variant(),
                            null);
                    plan.merge(
                            new At(work.job(), index),
                            work,
                            (planned, given) -> planned.machine().equals(given.machine())
                                            && (planned.start() == given.start()
                                                    || (isOnlyPinned && planned.start() > given.start()))
                                    ? planned
                                    : given);
                }
            }
        }
    }

    private void take(Route route, Operation operation, String place) {
        int index = route.indexOf(operation.machine(), operation.step());
        String job = "order " + Wording.quote(operation.job());
        String obstacle = null;
        if (plant.findStation(operation.machine()) == null) {
            obstacle = "the plant has no machine " + Wording.quote(operation.machine()) + "."
                    + Wording.didYouMean(operation.machine(), plant.stations().keySet());
        } else if (index == Route.NONE) {
            obstacle = job + " has no "
                    + (operation.step() == null
                            ? "operation on " + Wording.quote(operation.machine())
                            : "step " + operation.step())
                    + ".";
        } else if (route.option(index, operation.machine()) == null && operation.start() >= now) {
            obstacle = route.whyNotOn(index, operation.machine());
        } else if (plan.containsKey(new At(operation.job(), index))) {
            obstacle = "an earlier row has " + route.name(index) + " of " + job + " already.";
        }
        if (obstacle != null) {
            notes.add(Code.ROW_NOT_KEPT.at(place, "The row is not kept: " + obstacle));
        } else {
            // A planner who moves a start seldom retypes the end.
            Option option = route.closestOption(index, operation.machine(), operation.variant());
            boolean endIsStale =
                    operation.start() >= 0 && operation.end() <= operation.start() && option.duration() > 0;
            long end = endIsStale
                    ? plant.work(option.withMachine(operation.machine()), operation.start(), operation.setup())
                            .end()
                    : operation.end();
            plan.put(new At(operation.job(), index), operation.withEnd(end));
        }
    }

    /** A report is news unless the plan was made with it. News outranks what earlier plans assumed. */
    private void takeReports() {
        Set<Entry> known = new HashSet<>(progress);
        List<Entry> ofOrders = current.ofPlant() == null
                ? List.of()
                : News.progressIn(Plant.of(current.request().shop()));
        Stream.of(current.logbook().news(), current.plantNews(), current.ofList())
                .forEach(news -> notStarted.addAll(news.notStarted()));
        var reopened = new ArrayList<>(notStarted);
        var behindRunning = new ArrayList<At>();
        for (Entry entry :
                Changes.joined(News.progressIn(plant), current.ofList().progress())) {
            boolean isKnown = known.contains(entry) || known.contains(new Entry(entry.at(), entry.progress(), true));
            if (isKnown && !current.ofList().progress().contains(entry)) {
                continue;
            }
            progress.add(entry);
            if (!wasPlannedWith(entry)) {
                fresh.add(entry.at());
            }
            At next = entry.at().next();
            if (ofOrders.contains(entry)) {
                // An order's next step is one that it has yet to do.
                notStarted.add(next);
                reopened.add(next);
            } else if (entry.progress().state() != State.DONE) {
                (entry.progress().state() == State.RUNNING ? behindRunning : reopened).add(next);
            }
        }
        Plant reported = News.withOnly(progress, plant);
        progress.removeIf(entry -> entry.assumed()
                && (reopened.stream().anyMatch(entry.at()::isFrom)
                        || (behindRunning.stream().anyMatch(entry.at()::isFrom) && !runsBeside(entry, reported))));
    }

    /** Whether work can go on while the step before it runs: on the first portions, or in a setup ahead of a job that is on time. */
    private boolean runsBeside(Entry entry, Plant reported) {
        Operation before = plan.get(entry.at().previous());
        Option rest = before == null || !reported.floor().isRunning(before)
                ? null
                : reported.floor().option(before);
        return entry.progress().state() == State.RUNNING
                && before != null
                && rest != null
                && (rest.portions() > 1 || reported.rest(rest).end() <= before.end());
    }

    /** Without a logbook: whether a request that is itself a sequel has an entry which its plan starts from. */
    private boolean wasPlannedWith(Entry entry) {
        Shop given = current.request().shop();
        Operation planned = plan.get(entry.at());
        Long start = entry.progress().start();
        return current.ofPlant() == null
                && !current.ofList().progress().contains(entry)
                && (planned == null
                        || (entry.progress().state() != State.DONE
                                && given.now() <= planned.start()
                                && (start == null || start <= planned.start())));
    }

    /** An order that the plan has never heard of is released now. */
    private List<AddedOrder> addedOrders() {
        Set<String> known = Stream.concat(
                        current.operations().stream().map(Operation::job),
                        progress.stream().map(entry -> entry.at().job()))
                .collect(Collectors.toSet());
        if (!current.operations().isEmpty()
                && known.stream().allMatch(id -> plant.indexOfJob(id) == Route.NONE)
                && current.ofPlant() == null) {
            throw new IllegalArgumentException(
                    "The request has none of the schedule's jobs. Give the request that it was made from.");
        }
        var orders = new LinkedHashMap<String, AddedOrder>();
        current.logbook().orders().forEach(order -> orders.put(order.id(), order));
        orders.keySet().removeIf(id -> plant.indexOfJob(id) == Route.NONE);
        List<String> added = plant.shop().jobs().stream()
                .map(Job::id)
                .filter(id -> !known.contains(id))
                .toList();
        added.forEach(id ->
                orders.compute(id, (unused, order) -> new AddedOrder(id, now, order == null ? null : order.job())));
        if (!added.isEmpty()) {
            notes.add(new Diagnostic(
                    "JOBS_ADDED", "", "New since the schedule was made: " + Wording.quoteSome(added) + "."));
        }
        return List.copyOf(orders.values());
    }

    /** A plan that is no workbook has no logbook, so after a replan only its own request says which work is done. */
    private void noteMissingSteps() {
        Set<String> begun = progress.stream().map(entry -> entry.at().job()).collect(Collectors.toSet());
        List<String> gaps = plan.keySet().stream()
                .map(At::job)
                .distinct()
                .filter(job -> !begun.contains(job) && !plan.containsKey(new At(job, 0)))
                .toList();
        if (gaps.isEmpty()) {
            return;
        }
        String lack = "The plan lacks the first steps of " + Wording.quoteSome(gaps)
                + ", and nothing says that they are done.";
        if (gaps.size() > 1
                && current.logbook().now() == 0
                && notes.stream().noneMatch(note -> note.code().equals(Code.ROW_NOT_KEPT.name()))
                && current.ofList().progress().isEmpty()) {
            throw new IllegalArgumentException(
                    lack + " Report them, or if replan made the plan, give the request that replan wrote.");
        }
        notes.add(Code.TABLE_ASSUMPTION.at("", lack + " They are planned."));
    }

    private Job job(Route route, Set<At> done, boolean keepsPlan) {
        Job job = route.job();
        var planned = new ArrayList<PlannedOperation>();
        var pins = new ArrayList<>(job.pinned());
        for (int index = 0; index < route.size(); index++) {
            var at = new At(job.id(), index);
            Operation operation = plan.get(at);
            if (keepsPlan && operation != null && !done.contains(at)) {
                planned.add(PlannedOperation.of(operation));
            }
        }
        // Fixed work may collide with a breakdown, which a pin survives.
        for (FixedOperation fixed : job.fixed()) {
            if (fixed.start() >= now
                    && pins.stream()
                            .noneMatch(pin -> route.indexOf(pin.machine(), pin.step())
                                    == route.indexOf(fixed.machine(), fixed.step()))) {
                pins.add(new Pin(fixed.machine(), fixed.start(), fixed.step()));
            }
        }
        return job.withFixed(List.of()).withPinned(pins).withPlanned(planned);
    }

    private Shop withoutPastDowntime(Shop shop) {
        return Plant.withEachMachine(
                        shop,
                        machine -> machine.withUnavailable(machine.unavailable().stream()
                                .filter(window -> matters(machine.name(), window))
                                .toList()))
                .withResources(shop.resources().stream()
                        .map(resource -> resource.withUnavailable(resource.unavailable().stream()
                                .filter(away -> away.end() > now)
                                .toList()))
                        .toList());
    }

    /** Downtime that is over still tells how much is left of work that was running before it. */
    private boolean matters(String machine, Window down) {
        return down.end() > now || runningSince.getOrDefault(machine, now) < down.end();
    }
}
