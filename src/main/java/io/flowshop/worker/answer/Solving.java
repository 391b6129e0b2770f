package io.flowshop.worker.answer;

import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.solver.Watch;

/** {@link io.flowshop.solver.Solver#solve(Request, Watch)}, as a lane sees it. */
public interface Solving {
    Result solve(Request request, Watch watch);
}
