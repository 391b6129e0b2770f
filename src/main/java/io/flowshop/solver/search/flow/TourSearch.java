package io.flowshop.solver.search.flow;

import io.flowshop.solver.construct.ProcessWayBack;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.relax.NoWaitLine;
import io.flowshop.solver.search.Improver;
import io.flowshop.solver.search.Setting;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.Sorting;
import java.util.Arrays;

/**
 * Iterated local search on the tour of a {@link NoWaitLine}. Its one move lets two neighbouring stretches change places, which is the
 * 3-opt move that turns nothing round (Kanellakis and Papadimitriou, 1980).
 */
public final class TourSearch extends Improver {
    private static final int NEIGHBOURS = 10;
    private static final int LONGEST_KICK = 30;

    /** In the mean distance to a city's neighbours. */
    private static final double TEMPERATURE = 0.4;

    private final ProcessWayBack wayBack;
    private final int[][] distance;
    private final int[][] nearest;
    private final int cities;
    private final double temperature;

    private final int[] tour;
    private final int[] place;
    private final int[] spare;

    /** The cities at which a move may have become possible. */
    private final int[] toTry;

    private final boolean[] isToTry;
    private int left;
    private long length;
    private long steps;

    public TourSearch(Setting setting, NoWaitLine line) {
        super(setting);
        wayBack = new ProcessWayBack(layout);
        distance = line.distance;
        cities = distance.length;
        nearest = Arrays.stream(distance)
                .map(row -> Arrays.copyOf(Sorting.ranked(cities, to -> row[to]), Math.min(NEIGHBOURS, cities - 1)))
                .toArray(int[][]::new);
        double sum = 0;
        for (int city = 0; city < cities; city++) {
            sum += distance[city][nearest[city][nearest[city].length / 2]];
        }
        temperature = TEMPERATURE * sum / cities;
        tour = new int[cities];
        place = new int[cities];
        spare = new int[cities];
        toTry = new int[cities];
        isToTry = new boolean[cities];
    }

    @Override
    public long longestUsefulRun() {
        return 100_000L * cities;
    }

    @Override
    public Plan run(Plan start, Budget budget) {
        int[] first = Arrays.copyOf(start.jobOrder(), cities);
        first[cities - 1] = cities - 1;
        load(first);
        Arrays.stream(tour).forEach(this::wake);
        length = 0;
        descend();
        int[] current = tour.clone();
        int[] best = tour.clone();
        long least = length;
        for (long accepted = length; budget.spend(steps); ) {
            steps = cities / 16 + 4L;
            kick();
            descend();
            if ((double) length > (double) accepted + temperature * (1 - budget.used()) * random.exponential()) {
                load(current);
                length = accepted;
                continue;
            }
            System.arraycopy(tour, 0, current, 0, cities);
            accepted = length;
            if (length < least) {
                least = length;
                best = tour.clone();
            }
        }
        load(best);
        int[] jobs = new int[cities - 1];
        Arrays.setAll(jobs, at -> cityAt(place[cities - 1] + 1 + at));
        return wayBack.of(jobs).map(start::orBetter).orElse(start);
    }

    private void load(int[] order) {
        for (int at = 0; at < cities; at++) {
            tour[at] = order[at];
            place[order[at]] = at;
        }
    }

    private int cityAt(int at) {
        return tour[at < cities ? at : at - cities];
    }

    /** How many places one city comes after another. */
    private int ahead(int city, int of) {
        int places = place[city] - place[of];
        return places < 0 ? places + cities : places;
    }

    /** Two moves that overlap, which no single one takes back. */
    private void kick() {
        int longest = Math.min(LONGEST_KICK, (cities - 1) / 3);
        int from = tour[random.below(cities)];
        int one = 1 + random.below(longest);
        int two = 1 + random.below(longest);
        int three = 1 + random.below(longest);
        exchange(from, one, two + three);
        exchange(from, two, three);
    }

    private void descend() {
        while (left > 0) {
            int city = toTry[--left];
            isToTry[city] = false;
            improve(city);
        }
    }

    private void improve(int from) {
        int first = cityAt(place[from] + 1);
        for (int second : nearest[from]) {
            int gain = distance[from][first] - distance[from][second];
            if (gain <= 0) {
                return;
            }
            int endOfFirst = cityAt(place[second] + cities - 1);
            gain += distance[endOfFirst][second];
            steps += 2;
            for (int rest : nearest[endOfFirst]) {
                if (gain <= distance[endOfFirst][rest]) {
                    break;
                }
                int endOfSecond = cityAt(place[rest] + cities - 1);
                if (ahead(endOfSecond, from) >= ahead(second, from)
                        && gain - distance[endOfFirst][rest] + distance[endOfSecond][rest]
                                > distance[endOfSecond][first]) {
                    exchange(from, ahead(endOfFirst, from), ahead(endOfSecond, endOfFirst));
                    return;
                }
            }
        }
    }

    /** The two stretches of these lengths that follow a city change places. */
    private void exchange(int from, int one, int other) {
        int at = place[from];
        int first = cityAt(at + 1);
        int endOfFirst = cityAt(at + one);
        int second = cityAt(at + one + 1);
        int endOfSecond = cityAt(at + one + other);
        int rest = cityAt(at + one + other + 1);
        length += (long) distance[from][second]
                + distance[endOfSecond][first]
                + distance[endOfFirst][rest]
                - distance[from][first]
                - distance[endOfFirst][second]
                - distance[endOfSecond][rest];
        for (int i = 0; i < one + other; i++) {
            spare[i] = cityAt(at + 1 + (i < other ? one + i : i - other));
        }
        for (int i = 0, to = at + 1; i < one + other; i++, to++) {
            to = to < cities ? to : 0;
            tour[to] = spare[i];
            place[spare[i]] = to;
        }
        steps += (one + other) / 8;
        wake(from);
        wake(endOfFirst);
        wake(endOfSecond);
    }

    private void wake(int city) {
        if (!isToTry[city]) {
            isToTry[city] = true;
            toTry[left++] = city;
        }
    }
}
