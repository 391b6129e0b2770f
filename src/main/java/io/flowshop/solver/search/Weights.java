package io.flowshop.solver.search;

/** What a unit of makespan, of tardiness and of the {@link Guide}'s cost weigh when a move is judged. */
final class Weights {
    double makespan = 1;
    double tardiness;
    double guide = 1;
}
