package io.flowshop.replan;

import static io.flowshop.text.Wording.quoteSome;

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
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.replan.CurrentPlan.Sequel;
import io.flowshop.replan.Logbook.AddedOrder;
import io.flowshop.replan.Logbook.Breakdown;
import io.flowshop.replan.News.At;
import io.flowshop.replan.News.Entry;
import io.flowshop.validation.Code;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
    private final Map<At, Operation> plan;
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
        plan = new PlanReader(plant, notes).read(current.operations(), current.places());
        progress = new ArrayList<>(current.logbook().news().progress());
    }

    Sequel sequel(boolean keepsPlan, boolean assumes) {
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
        List<Breakdown> breakdowns = current.logbook().breakdowns().stream()
                .filter(down -> matters(down.machine(), down.window()))
                .distinct()
                .toList();
        var logbook = new Logbook(now, new News(progress, Set.of(), pins), breakdowns, orders);
        List<Job> jobs = plant.routes().stream()
                .map(route -> job(route, done, keepsPlan))
                .toList();
        Shop shop = Plant.keepingDowntime(plant.shop().withJobs(jobs), this::matters, away -> away.end() > now);
        Request next = NextRequest.withShop(current.request(), logbook.appliedTo(shop), notes);
        return new Sequel(next, logbook, List.copyOf(notes));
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

    /** A report is news unless the plan was made with it. News outranks what earlier plans assumed. */
    private void takeReports() {
        Set<Entry> known = new HashSet<>(progress);
        Set<Entry> listed = new HashSet<>(current.ofList().progress());
        Set<Entry> ofOrders = current.ofPlant() == null
                ? Set.of()
                : new HashSet<>(News.progressIn(Plant.of(current.request().shop())));
        Stream.of(current.logbook().news(), current.plantNews(), current.ofList())
                .forEach(news -> notStarted.addAll(news.notStarted()));
        // By job, the first operation that cannot have begun, and the first that comes after running work.
        var reopened = new HashMap<String, Integer>();
        var behindRunning = new HashMap<String, Integer>();
        notStarted.forEach(at -> reopened.merge(at.job(), at.index(), Math::min));
        for (Entry entry :
                Changes.joined(News.progressIn(plant), current.ofList().progress())) {
            boolean isKnown = known.contains(entry) || known.contains(new Entry(entry.at(), entry.progress(), true));
            if (isKnown && !listed.contains(entry)) {
                continue;
            }
            progress.add(entry);
            if (listed.contains(entry) || !wasPlannedWith(entry)) {
                fresh.add(entry.at());
            }
            At next = entry.at().next();
            State state = entry.progress().state();
            if (ofOrders.contains(entry)) {
                // An order's next step is one that it has yet to do.
                notStarted.add(next);
                reopened.merge(next.job(), next.index(), Math::min);
            } else if (state != State.DONE) {
                (state == State.RUNNING ? behindRunning : reopened).merge(next.job(), next.index(), Math::min);
            }
        }
        Plant reported = News.withOnly(progress, plant);
        progress.removeIf(entry -> entry.assumed()
                && (entry.at().isFrom(reopened) || (entry.at().isFrom(behindRunning) && !runsBeside(entry, reported))));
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
                && (planned == null
                        || (entry.progress().state() != State.DONE
                                && given.now() <= planned.start()
                                && (start == null || start <= planned.start())));
    }

    /** An order that the plan has never heard of is released now. */
    private List<AddedOrder> addedOrders() {
        var known = new HashSet<String>();
        current.operations().forEach(operation -> known.add(operation.job()));
        progress.forEach(entry -> known.add(entry.at().job()));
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
            notes.add(new Diagnostic("JOBS_ADDED", "", "New since the schedule was made: " + quoteSome(added) + "."));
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
        String lack = "The plan lacks the first steps of " + quoteSome(gaps) + ", and nothing says that they are done.";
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
        var pinned = new HashSet<Integer>();
        pins.forEach(pin -> pinned.add(route.indexOf(pin.machine(), pin.step())));
        for (FixedOperation fixed : job.fixed()) {
            if (fixed.start() >= now && pinned.add(route.indexOf(fixed.machine(), fixed.step()))) {
                pins.add(new Pin(fixed.machine(), fixed.start(), fixed.step()));
            }
        }
        return job.withFixed(List.of()).withPinned(pins).withPlanned(planned);
    }

    /** Downtime that is over still tells how much is left of work that was running before it. */
    private boolean matters(String machine, Window down) {
        return down.end() > now || runningSince.getOrDefault(machine, now) < down.end();
    }
}
