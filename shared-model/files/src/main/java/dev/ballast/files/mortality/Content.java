package dev.ballast.files.mortality;

import dev.ballast.files.Place;
import dev.ballast.files.Wording;
import dev.ballast.files.table.Answer;
import dev.ballast.files.table.Caption;
import dev.ballast.files.table.Column;
import dev.ballast.files.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A file's own word on what its rates are. */
public final class Content {
    /** The Society of Actuaries' content types for deaths from all causes. */
    private static final Pattern MORTALITY_TYPE =
            Pattern.compile("(?!.*improvement)(.*mortality.*|cso ?/ ?cet|group life|life table)");

    private static final Pattern SCALE_TYPE = Pattern.compile(".*(projection|improvement).*");
    private static final Pattern OF_DEATH = Pattern.compile("mortal|death|dying|life table|sterb|sterfte|deces");
    private static final Pattern OF_SOMETHING_ELSE = Pattern.compile(
            "withdrawal|turnover|lapse|incidence|termination rate|rates of termination|remarriage|recovery|salary (scale|increase|growth)|retirement rate|rates? of (retirement|disab)|disability rate|improvement (factor|rate)|^improvement$");

    private Content() {}

    /** What the file calls a column's rates, if that is not mortality. */
    public static Optional<String> otherThanMortality(Table table, Column values) {
        String type = table.caption().content();
        if (!type.isEmpty()) {
            return Optional.of(type)
                    .filter(unused ->
                            !MORTALITY_TYPE.matcher(Caption.plain(type)).matches());
        }
        List<String> words = List.of(
                values.heading().whole(),
                table.caption().name(),
                table.caption().subject());
        // The words nearest to the rates decide.
        return words.stream()
                .filter(text -> says(text, OF_DEATH) || says(text, OF_SOMETHING_ELSE))
                .findFirst()
                .filter(text -> !says(text, OF_DEATH));
    }

    static void requireMortality(Table table, Column values) {
        otherThanMortality(table, values).ifPresent(type -> {
            throw table.ask(
                    Place.of(table.file()),
                    "The file calls these rates " + Wording.quote(type)
                            + ", which is not mortality. Name a life table in its place.",
                    List.of(Answer.of(
                            "content",
                            "mortality",
                            "only if the file is wrong, and they are chances of dying from any cause")));
        });
    }

    static void requireImprovement(Table table, Column values) {
        boolean headedAsALifeTable = LifeFunction.isBare(values.name())
                && LifeFunction.in(values.name()).isPresent();
        String type = headedAsALifeTable ? values.name() : table.caption().content();
        if (!type.isEmpty() && !SCALE_TYPE.matcher(Caption.plain(type)).matches()) {
            throw table.ask(
                    Place.of(table.file()),
                    "The file calls these rates " + Wording.quote(type)
                            + ", which is not an improvement scale. Name a scale in its place.",
                    List.of(ImprovementFile.answer(
                            "content",
                            "improvement",
                            "only if the file is wrong, and they are yearly falls in mortality")));
        }
    }

    private static boolean says(String text, Pattern words) {
        return words.matcher(Caption.plain(text)).find();
    }
}
