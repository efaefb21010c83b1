package dev.ballast.stored.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;

/**
 * A field that earlier studies lack or leave null, with the value that keeps their behaviour.
 *
 * @param path from the study, such as {@code strategies.*.fund.sharing}. A {@code *} is every item of a list, and a step such
 *     as {@code <economy.market>} goes on only from a definition of that type
 * @param usual as JSON
 */
record NewField(String path, String usual) implements Upgrade {
    @Override
    public void apply(ObjectNode study) {
        owners(study).filter(owner -> !owner.hasNonNull(name())).forEach(owner -> owner.set(name(), usualValue()));
    }

    @Override
    public boolean undo(ObjectNode study) {
        return owners(study).allMatch(owner -> usualValue().equals(owner.remove(name())));
    }

    private Stream<ObjectNode> owners(ObjectNode study) {
        List<String> steps = List.of(path.split("\\.(?![^<]*>)", -1));
        Stream<JsonNode> reached = Stream.of(study);
        for (String step : steps.subList(0, steps.size() - 1)) {
            reached = reached.flatMap(node -> follow(node, step));
        }
        return reached.filter(JsonNode::isObject).map(ObjectNode.class::cast);
    }

    private static Stream<JsonNode> follow(JsonNode node, String step) {
        if (step.startsWith("<")) {
            return Stream.of(node)
                    .filter(definition ->
                            step.equals("<" + definition.path(TypeIds.KEY).asText() + ">"));
        }
        return step.equals("*") ? node.valueStream() : Stream.of(node.path(step));
    }

    private String name() {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    private JsonNode usualValue() {
        return ExactJson.read(usual.getBytes(UTF_8));
    }
}
