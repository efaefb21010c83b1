package dev.ballast.files.study;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ballast.domain.ContentHash;
import dev.ballast.domain.books.Money;
import dev.ballast.domain.decision.Criteria;
import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.exposure.Stresses;
import dev.ballast.domain.fund.FundPolicy;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.study.Limits;
import dev.ballast.domain.study.Model;
import dev.ballast.domain.study.Provenance;
import dev.ballast.domain.study.Report;
import dev.ballast.domain.study.Reporting;
import dev.ballast.domain.study.Simulation;
import dev.ballast.domain.study.Solvers;
import dev.ballast.domain.study.Strategy;
import dev.ballast.domain.study.Study;
import dev.ballast.domain.study.Warning;
import dev.ballast.domain.study.Workflow;
import dev.ballast.domain.watch.Watching;
import dev.ballast.files.BadInputException;
import dev.ballast.files.FileSource;
import dev.ballast.files.Heap;
import dev.ballast.files.Place;
import dev.ballast.files.Problems;
import dev.ballast.files.Text;
import dev.ballast.files.UnstatedScale;
import dev.ballast.files.members.Member;
import dev.ballast.files.mortality.SchemeMortality;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.shape.StatedAmount;
import dev.ballast.files.shape.StatedAmounts;
import dev.ballast.files.yaml.Node;
import dev.ballast.files.yaml.Setting;
import dev.ballast.files.yaml.YamlParser;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads a study and the files that it names, and finds every problem that can be found without running it. */
public final class StudyReader {
    private static final Key<Integer> VERSION =
            Key.required("version", NumberShapes.whole(1, 1), "The version of this format: 1.");
    private static final Key<String> NAME = Key.required("name", Shapes.TEXT, "The title of the study.");
    private static final Key<String> SCHEMA =
            Key.optional("$schema", Shapes.TEXT, "Where an editor finds this schema.");
    private static final Key<LocalDate> VALUATION_DATE =
            Key.optional("valuation_date", Shapes.DATE, "The date of year 0. Dated files are checked against it.");
    private static final Key<String> CURRENCY =
            Key.optional("currency", Shapes.TEXT.map(Money::code), "An ISO 4217 code, such as GBP.");
    private static final Key<Simulation> SIMULATION =
            Key.required("simulation", ReportFormat.SIMULATION, "How many scenarios to draw, for how many years.");
    private static final Key<Node> FUND = Key.required(
            "fund",
            Shape.of(
                    node -> node,
                    () -> Variables.allowedIn(
                            FundFormat.shape(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty())
                                    .schema())),
            "The opening assets, contributions and investment. A value $name is set by strategies.");
    private static final Key<StrategiesFormat.Choices> STRATEGIES =
            Key.optional("strategies", StrategiesFormat.SHAPE, "The values that the fund's variables take.");

    private static final Key<List<String>> DISMISS = Key.optional(
                    "dismiss_warnings", Shapes.TEXT.oneOrMore(), "The codes of warnings that have been looked into.")
            .orElse(List.of());

    private final Solvers solvers;

    public StudyReader(Solvers solvers) {
        this.solvers = solvers;
    }

    /** Reads a study on this computer, finding its files beside it. */
    public LoadedStudy read(Path file, List<String> settings) {
        return read(file, settings, member -> {});
    }

    /** The same, showing each member to a watcher, since the study itself keeps only their sums. */
    public LoadedStudy read(Path file, List<String> settings, Consumer<Member> watcher) {
        byte[] source = FileSource.named(file.toString());
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        return read(String.valueOf(file.getFileName()), source, FileSource.inFolder(folder), settings, watcher);
    }

    /**
     * Reads a study from its bytes, with the settings applied in order.
     *
     * @throws BadInputException with every problem found
     */
    public LoadedStudy read(String fileName, byte[] source, FileSource fileSource, List<String> settings) {
        return read(fileName, source, fileSource, settings, member -> {});
    }

    private LoadedStudy read(
            String fileName, byte[] source, FileSource fileSource, List<String> settings, Consumer<Member> watcher) {
        return Heap.JAVA.reading(fileName, () -> load(fileName, source, fileSource, settings, watcher));
    }

    private LoadedStudy load(
            String fileName, byte[] source, FileSource fileSource, List<String> settings, Consumer<Member> watcher) {
        Node document = parse(fileName, source, settings);
        StudyFiles files = new StudyFiles(fileSource, source.length);
        Fields fields = new Fields(document, keyNames());
        fields.read(VariationsFormat.KEY);
        Study own = study(fileName, document, fields, files, watcher);
        List<Study> variations = Problems.readAll(
                fields.get(VariationsFormat.KEY),
                variation -> variation.read(document.asMapping(), changed -> {
                    Study study =
                            study(fileName, changed, new Fields(changed, keyNames()), files.afresh(), member -> {});
                    List<String> news = study.provenance().dataReport().stream()
                            .filter(sentence -> !own.provenance().dataReport().contains(sentence))
                            .toList();
                    List<Warning> warnings = study.provenance().warnings().stream()
                            .filter(warning -> !own.provenance().warnings().contains(warning))
                            .toList();
                    return study.with(
                            new Provenance(
                                    List.of(),
                                    List.of(),
                                    news,
                                    warnings,
                                    study.provenance().dismissed()),
                            List.of());
                }));
        List<Provenance.InputFile> inputs = new ArrayList<>(List.of(input(fileName, source)));
        files.contents().forEach((name, content) -> inputs.add(input(name, content)));
        return new LoadedStudy(
                Place.of(fileName)
                        .build(() -> own.with(
                                new Provenance(
                                        inputs,
                                        settings,
                                        own.provenance().dataReport(),
                                        files.notes().warnings(),
                                        own.provenance().dismissed()),
                                variations)),
                fileName,
                source,
                files.contents());
    }

    /** Later sections are checked against earlier ones, as far as those could be read. */
    private Study study(String fileName, Node document, Fields fields, StudyFiles files, Consumer<Member> watcher) {
        Stream.of(SCHEMA, VERSION, NAME, CURRENCY).forEach(fields::read);
        fields.read(DISMISS);
        StudyContext context = new StudyContext(
                files,
                Optional.of(solvers),
                fields.read(VALUATION_DATE),
                fields.find(CURRENCY),
                fields.read(SIMULATION));
        Key<Economy> economy = economy(context);
        Key<Scheme> scheme = scheme(context, fields.read(economy), watcher);
        Key<Report> report = report(context.simulation().map(Simulation::years).orElse(Limits.YEARS));
        fields.read(report);
        Shape<FundPolicy> fund = FundFormat.shape(
                fields.find(economy), fields.read(scheme), context.valuationDate(), context.givenSolvers());
        Key<Fields> searchKey = SearchFormat.key(context);
        Optional<Fields> search = fields.read(searchKey);
        Optional<StrategiesFormat.Choices> choices = choices(fields, searchKey);
        Optional<List<Strategy>> strategies = strategies(fields, fund, choices);
        Key<Criteria> criteria = new CriteriaFormat(
                        fields.find(economy),
                        fields.find(scheme),
                        strategies,
                        fields.find(report),
                        choices.map(StrategiesFormat.Choices::grid).orElse(List.of()))
                .key();
        Key<Watching> watch = WatchFormat.watch(strategies);
        AccountsFormat accounts = new AccountsFormat(context, fields.find(economy));
        Key<Stresses> stresses = StressesFormat.key(context, fields.find(economy), fields.written(economy));
        Stream.of(MortalityRiskFormat.KEY, criteria, stresses, watch, accounts.key())
                .forEach(fields::read);
        try {
            fields.problems().refuseIfAny();
            UnstatedScale.requireFit(
                    files.notes().scales(),
                    () -> amounts(document.asMapping(), fields.get(FUND), choices.orElseThrow()));
        } catch (BadInputException refusal) {
            throw new BadInputException(refusal.problems(), files.notes().sentences());
        }
        if (fields.get(scheme) instanceof MemberScheme members) {
            SchemeMortality.review(members, files.mortality());
        }
        Study study = Place.of(fileName)
                .build(() -> new Study(
                        fields.get(NAME),
                        new Provenance(
                                List.of(),
                                List.of(),
                                files.notes().sentences(),
                                files.notes().warnings(),
                                fields.get(DISMISS)),
                        new Model(
                                context.valuationDate().orElse(null),
                                context.currency().orElse(null),
                                fields.get(SIMULATION),
                                fields.get(economy),
                                fields.find(MortalityRiskFormat.KEY).orElse(null),
                                fields.get(scheme)),
                        strategies.orElseThrow(),
                        new Reporting(fields.get(report), fields.get(criteria), fields.get(stresses), null),
                        new Workflow(null, List.of(), fields.find(watch).orElse(null), null)));
        Study accounted = fields.find(accounts.key())
                .map(written -> study.with(
                        accounts.read(written, document.asMapping(), study, changed -> schemeIn(changed, context))))
                .orElse(study);
        return search.map(written -> written.place()
                        .build(() -> accounted.with(SearchFormat.read(written, fields.get(FUND), study, solvers))))
                .orElse(accounted);
    }

    /** With the fund as each strategy has it. */
    private static List<StatedAmount> amounts(Node.Mapping document, Node fund, StrategiesFormat.Choices choices) {
        StatedAmounts amounts = new StatedAmounts(schema());
        return Stream.concat(
                        Stream.of(document.without(FUND.name())),
                        choices.all().stream()
                                .map(choice -> new Node.Mapping(
                                        document.place(), Map.of(FUND.name(), Variables.fill(fund, choice.values())))))
                .flatMap(amounts::in)
                .distinct()
                .toList();
    }

    private Optional<StrategiesFormat.Choices> choices(Fields fields, Key<Fields> search) {
        if (fields.isWritten(STRATEGIES)) {
            return fields.read(STRATEGIES);
        }
        return fields.isWritten(search)
                ? fields.find(search).map(written -> SearchFormat.middle(written, solvers))
                : Optional.of(StrategiesFormat.Choices.only(fields.place()));
    }

    private static Scheme schemeIn(Node document, StudyContext own) {
        Fields fields = new Fields(document, keyNames());
        StudyContext context = new StudyContext(
                own.files().afresh(),
                own.givenSolvers(),
                fields.read(VALUATION_DATE),
                own.currency(),
                own.simulation());
        Optional<Scheme> scheme = fields.read(scheme(context, fields.read(economy(context)), member -> {}));
        fields.problems().refuseIfAny();
        return scheme.orElseThrow();
    }

    /** The JSON Schema of a study, made from the same declarations that read one. */
    public static ObjectNode schema() {
        return JsonNodeFactory.instance
                .objectNode()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("title", "Ballast study")
                .setAll(Shapes.withDefinitions(Shapes.schemaOf(allKeys())));
    }

    static Node parse(String fileName, byte[] source, List<String> settings) {
        if (source.length > Limits.STUDY_BYTES) {
            throw Place.of(fileName)
                    .refuse(
                            "A study file is limited to " + (Limits.STUDY_BYTES >> 20) + " MiB.",
                            "Check that this is the study, and not its data.");
        }
        Node document = YamlParser.parseFile(fileName, Text.decodeWords(fileName, source));
        if (!(document instanceof Node.Mapping)) {
            throw Place.of(fileName)
                    .refuse("This is not a study.", "Name a YAML or JSON study; \"ballast init\" writes one.");
        }
        for (String setting : settings) {
            document = Setting.apply(setting, document);
        }
        return document;
    }

    private static Optional<List<Strategy>> strategies(
            Fields fields, Shape<FundPolicy> shape, Optional<StrategiesFormat.Choices> choices) {
        return fields.read(FUND).flatMap(fund -> {
            if (choices.isEmpty()) {
                StrategyExpansion.problemsApartFromVariables(fund, shape).forEach(fields.problems()::add);
            }
            return choices.flatMap(
                    known -> fields.problems().attempt(() -> StrategyExpansion.expand(fund, shape, known)));
        });
    }

    private static Key<Economy> economy(StudyContext context) {
        return Key.required("economy", EconomyFormat.shape(context), "The model of prices, wages, yields and returns.");
    }

    private static Key<Scheme> scheme(StudyContext context, Optional<Economy> economy, Consumer<Member> watcher) {
        YearlyFormats yearly = new YearlyFormats(context, context.valuationDate(), economy);
        Shape<Scheme> kinds = Shapes.tagged(
                "kind",
                Map.of(
                        "stationary",
                        StationaryFormat.shape(yearly.files()),
                        "cash_flows",
                        CashFlowsFormat.shape(yearly),
                        "members",
                        new MembersFormat(yearly, context.currency(), watcher).shape(),
                        "growing_pension",
                        PaperSchemesFormat.growingPension(),
                        "guaranteed_account",
                        PaperSchemesFormat.guaranteedAccount(),
                        "joiner",
                        PaperSchemesFormat.joiner(context, economy),
                        "workforce",
                        WorkforceFormat.shape(yearly, context)));
        Shape<Scheme> reviewed = Shape.of(
                node -> {
                    Scheme scheme = kinds.read(node);
                    UnvaluedOptions.warn(scheme, node.place(), context.files().notes());
                    return scheme;
                },
                kinds::schema);
        return Key.required("scheme", reviewed, "The benefits, and how they are valued.");
    }

    private static Key<Report> report(int horizon) {
        return Key.optional("report", ReportFormat.report(horizon), "What the result shows.")
                .orElse(ReportFormat.usual(horizon));
    }

    private static List<String> keyNames() {
        return allKeys().stream().map(Key::name).toList();
    }

    private static List<Key<?>> allKeys() {
        StudyContext none = StudyContext.empty();
        return List.of(
                SCHEMA,
                VERSION,
                NAME,
                VALUATION_DATE,
                CURRENCY,
                SIMULATION,
                economy(none),
                MortalityRiskFormat.KEY,
                scheme(none, Optional.empty(), member -> {}),
                FUND,
                STRATEGIES,
                SearchFormat.key(none),
                report(Limits.YEARS),
                new CriteriaFormat(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), List.of())
                        .key(),
                VariationsFormat.KEY,
                StressesFormat.key(none, Optional.empty(), Optional.empty()),
                new AccountsFormat(none, Optional.empty()).key(),
                WatchFormat.watch(Optional.empty()),
                DISMISS);
    }

    private static Provenance.InputFile input(String name, byte[] content) {
        return new Provenance.InputFile(name, ContentHash.of(content).hex());
    }
}
