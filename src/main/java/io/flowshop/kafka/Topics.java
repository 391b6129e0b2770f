package io.flowshop.kafka;

import java.util.List;

/** The names of one deployment's topics, groups and transactional ids. They share a prefix, so that one ACL covers each kind. */
public record Topics(String prefix) {
    public static final String DEFAULT_PREFIX = "flowshop";

    public Topics {
        if (!prefix.matches("[A-Za-z0-9._-]{1,200}")) {
            throw new BadSettingException("The topic prefix '" + prefix
                    + "' cannot start a topic's name. Use 1 to 200 letters, digits, dots, hyphens and underscores.");
        }
    }

    public String requests() {
        return prefix + ".requests";
    }

    public String schedules() {
        return prefix + ".schedules";
    }

    public String metrics() {
        return prefix + ".metrics";
    }

    public String searches() {
        return prefix + ".searches";
    }

    public String deadLetters() {
        return prefix + ".dead-letters";
    }

    /** A copy of the groups' offsets that does not expire. */
    public String checkpoints() {
        return prefix + ".checkpoints";
    }

    /** Tells every search lane of the requests that supersede others. */
    public String supersessions() {
        return prefix + ".supersessions";
    }

    /** The plans that searches find on their way, for those who ask. */
    public String interim() {
        return prefix + ".interim";
    }

    /** Each long search's best schedule so far, for the worker that takes it over. */
    public String saves() {
        return prefix + ".saves";
    }

    /** The topics that a worker cannot do without. */
    public List<String> all() {
        return List.of(requests(), schedules(), metrics(), searches(), deadLetters());
    }

    public String group(String lane) {
        return prefix + "." + lane;
    }

    public String transactionalId(String lane, String instanceId) {
        return group(lane) + "." + instanceId;
    }
}
