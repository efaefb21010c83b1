package dev.ballast.files.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.study.Limits;
import dev.ballast.domain.study.Study;
import dev.ballast.files.BadInputException;
import dev.ballast.files.Place;
import dev.ballast.files.Wording;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.yaml.Node;
import dev.ballast.files.yaml.Setting;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The study's {@code variations}, each of which is the study read again with some keys changed. */
final class VariationsFormat {
    /** What may differ. The strategies and the way that they are judged may not, or results could not stand side by side. */
    private static final Pattern CHANGEABLE =
            Pattern.compile("(economy|mortality_risk|scheme|fund|stresses)(\\..+)?|simulation\\.seed");

    record Variation(String name, Map<String, Node> changes, Place place) {
        /** The problems that it causes say which variation they are in. */
        Study read(Node.Mapping study, Function<Node, Study> reader) {
            try {
                Node changed = study.without(KEY.name())
                        .without(AccountsFormat.NAME)
                        .without(SearchFormat.NAME)
                        .with("name", new Node.Scalar(place, name));
                for (Map.Entry<String, Node> change : changes.entrySet()) {
                    changed = Setting.apply(change.getKey(), change.getValue(), changed);
                }
                return reader.apply(changed);
            } catch (BadInputException refusal) {
                throw refusal.saying("The variation is " + Wording.quote(name) + ".");
            }
        }
    }

    private static final Key<String> NAME = Key.required("name", Shapes.TEXT, "What results call this variation.");
    private static final Key<Map<String, Node>> SET = Key.required(
            "set", Shapes.ANYTHING.byName(), "Values by dotted path, as in { economy.parameters.DMU: 0 }.");

    static final Key<List<Variation>> KEY = Key.optional(
                    "variations",
                    Shapes.mapping(List.of(NAME, SET), VariationsFormat::variation)
                            .list()
                            .map(VariationsFormat::checked),
                    "Other assumptions to run the same strategies under.")
            .orElse(List.of());

    private VariationsFormat() {}

    private static Variation variation(Fields fields) {
        fields.get(SET).forEach((path, value) -> {
            if (!CHANGEABLE.matcher(path).matches()) {
                throw value.place()
                        .refuse(
                                "A variation cannot change " + Wording.quote(path) + ".",
                                "Change keys under economy, mortality_risk, scheme, fund or stresses, or simulation.seed.");
            }
        });
        return new Variation(fields.get(NAME), fields.get(SET), fields.place());
    }

    private static List<Variation> checked(List<Variation> all) {
        Require.that(
                all.size() <= Limits.VARIATIONS,
                "There are more than %s variations.",
                "List fewer.",
                Limits.VARIATIONS);
        Require.that(
                all.stream().map(Variation::name).distinct().count() == all.size(),
                "Two variations have one name.",
                "Rename one.");
        return all;
    }
}
