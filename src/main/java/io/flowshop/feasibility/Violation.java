package io.flowshop.feasibility;

/**
 * What a schedule can break, and how that is worded. The operation at fault fills in {@code {job}}, {@code {machine}}, {@code {start}},
 * {@code {span}} and {@code {it}}, which is its job on its machine. The check gives the other blanks in turn: {@code {time}} is spelt by the clock.
 */
enum Violation {
    // Routes
    UNKNOWN_JOB("The request has no job {job}. Correct the id, or add the job to the request."),
    WRONG_STEP("Job {it} is listed with {}. {}."),
    UNKNOWN_MACHINE("Job {job} is on {machine}, which is not a machine of this shop. Put it on {}."),
    NOT_AN_OPTION("Job {job} is on {machine}, which it cannot run on. Put it on {}."),
    WRONG_VARIANT(NOT_AN_OPTION, "Job {it} is listed with {}. Give it {}."),
    ALREADY_DONE("Job {job} is done at {}, yet the schedule has it on {machine}. Remove it, or correct the progress."),
    REPEATED_OPERATION("Job {job} visits {} twice: on '{}' at {time} and on {machine} at {start}. Remove one of them."),

    // Work that must stay where it is
    RUNNING_WORK_MOVED(
            "Job {job} is running on {}, but the schedule has it on {machine}. Put it back, or report it as interrupted."),
    REST_MOVED(
            RUNNING_WORK_MOVED,
            "Job {it} is running, so its rest starts at {time} and has no setup. Put it back, or report it as interrupted."),
    FIXED_WORK_MOVED(
            "Job {job} is fixed on '{}' at {time}, but the schedule has it on {machine} at {start}. Move it back, or free it in the request."),
    BEFORE_FIXED_WORK(
            "Job {it} starts at {start}, ahead of the fixed '{}', whose setup it could change. Start it at {time} or later."),
    OFF_PIN("Job {it} starts at {start}, but is pinned to '{}'{}. Move it there, or change the pin."),

    // An operation's own fields
    WRONG_SETUP("Job {it} needs a setup of {} ({}), but has {}. Give it that setup and end it at {time}."),
    FIXED_SETUP_CHANGED(WRONG_SETUP, "Job {it} is fixed with a setup of {}, but has {}. Restore it."),
    IMPOSSIBLE_SETUP(WRONG_SETUP, "Job {it} has a setup of {}, but {}. Correct the setup."),
    TOO_FAR_AHEAD("Job {it} would end after {time}, the latest time for a shop with calendars. Start it earlier."),
    WRONG_LENGTH("Job {it} runs {span}, but takes {} after a setup of {}{}. End it at {time}."),
    WRONG_PAUSES("Job {it} is listed as pausing {}, but pauses {}. Correct the pauses."),
    WRONG_STAGE("Job {it} is listed under stage '{}', but that machine belongs to '{}'. Correct the stage."),
    WRONG_DEMANDS("Job {it} is listed with the demands {}, but needs {}. Correct the demands."),
    WRONG_LEAVES("Job {it} is listed as leaving at {time}, but leaves at {time}. Correct that."),

    // Readiness
    STAGE_ORDER("Job {it} starts{} at {time}, before {}. Start {} then or later."),
    JOB_ORDER(STAGE_ORDER.wording),
    BEFORE_RELEASE(STAGE_ORDER.wording),
    PORTION_LATE(
            STAGE_ORDER,
            "Job {it} needs portion {} of {} at {time}, before it arrives from '{}' at {time}. Start it later."),
    BEFORE_NOW(
            "Job {it} starts at {start}, but it is {time} by now. Start it then or later, or fix it in the request."),

    // Machines and resources
    MACHINE_OVERLAP(
            "Machine {machine} runs '{}' from {time} to {time} and {job} {span}. Start {job} at {time} or later, or put one on another machine."),
    MACHINE_HELD(
            "Job {it} starts at {start}, but '{}' holds the machine until {time}. Start it then or later, or move '{}' on sooner."),
    MACHINE_UNAVAILABLE(
            "Job {it} runs {span}, but the machine is unavailable from {time} to {time}. Move the job clear of that window."),
    MACHINE_CLOSED(
            MACHINE_UNAVAILABLE,
            "Job {it} runs {span}, but the machine is closed at {time}. Move the job into a shift."),
    MIXED_LOAD("Job {it} has {}, but the load that starts at {start} has {}. Put it in another load."),
    LOAD_TOO_LARGE(
            "Job {it} brings the load that starts at {start} to {}, but the machine holds {}. Put it in another load."),
    TOOL_IN_USE("Job {it} takes '{}' at {start}, but {} has it until {time}. Start it then or later."),
    OVER_CAPACITY("Resource '{}' has {} available at {time}, but {} in use: {}. Move one of these jobs."),
    DEMAND_TOO_LARGE(OVER_CAPACITY, "Job {it} needs {} of '{}', whose capacity is {}. Put it on another machine.");

    /** Clients match on this. */
    final String code;

    final String wording;

    Violation(String wording) {
        code = name();
        this.wording = wording;
    }

    /** A special case of another, whose code it has. */
    Violation(Violation kind, String wording) {
        code = kind.code;
        this.wording = wording;
    }
}
