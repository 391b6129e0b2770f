package io.flowshop.planning;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.flowshop.advise.Advice;

/** Advice as one line of JSON. */
public final class AdviceJson {
    private AdviceJson() {}

    public static String write(Advice advice, String requestId) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        put(json.put("objective", advice.objective().name()).putObject("plan"), advice.plan());
        put(json.putObject("unchanged"), advice.unchanged());
        ArrayNode savings = json.putArray("savings");
        for (Advice.Saving saving : advice.savings()) {
            ObjectNode entry = savings.addObject()
                    .put("kind", saving.measure().kind().name())
                    .put("subject", saving.measure().subject())
                    .put("description", saving.description())
                    .put("saves", saving.amount());
            put(entry, saving.score());
        }
        return json.put("tried", advice.tried())
                .put("untried", advice.untried())
                .put("requestId", requestId)
                .toString();
    }

    private static void put(ObjectNode json, Advice.Score score) {
        json.put("value", score.value())
                .put("lateJobs", score.lateJobs())
                .put("makespan", score.makespan())
                .put("breach", score.breach());
    }
}
