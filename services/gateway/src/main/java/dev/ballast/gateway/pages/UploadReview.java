package dev.ballast.gateway.pages;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.ballast.domain.study.Study;
import dev.ballast.domain.study.Warning;
import dev.ballast.files.BadInputException;
import dev.ballast.files.FileSource;
import dev.ballast.files.Heap;
import dev.ballast.files.Notes;
import dev.ballast.files.Place;
import dev.ballast.files.Problem;
import dev.ballast.files.Problems;
import dev.ballast.files.Text;
import dev.ballast.files.inspect.Inspection;
import dev.ballast.files.inspect.MarketTables;
import dev.ballast.files.market.MarketFiles;
import dev.ballast.files.market.Quotes;
import dev.ballast.files.mortality.RateReading;
import dev.ballast.files.mortality.SelectAges;
import dev.ballast.files.study.FileUse;
import dev.ballast.files.study.LoadedStudy;
import dev.ballast.files.study.StudyReader;
import dev.ballast.files.table.TableOptions;
import dev.ballast.files.table.Tables;
import dev.ballast.report.layout.Grid;
import dev.ballast.report.layout.Rounding;
import dev.ballast.report.summary.Summary;
import dev.ballast.solvers.StandardSolvers;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What Ballast makes of some uploaded files: what each is, and every problem beside its line. */
public final class UploadReview {

    /**
     * The problems at one place.
     *
     * @param text the line, or null if it cannot be shown as text
     * @param field names the line in the form that corrects it
     */
    public record Fault(String place, @Nullable String text, String field, List<Problem> problems) {}

    private static final int LONGEST_LINE = 2000;

    private final NavigableMap<String, byte[]> files;
    private final String studyFile;
    private final Map<String, List<String>> lines = new HashMap<>();
    private @Nullable LoadedStudy loaded;
    private List<Problem> problems = List.of();
    private List<String> dataReport;

    UploadReview(NavigableMap<String, byte[]> files) {
        this.files = files;
        studyFile = studyAmong(files.keySet());
        try {
            if (studyFile.isEmpty()) {
                throw Place.of("The upload")
                        .refuse(
                                "None of these files is a study.",
                                "Add one whose name ends in .yaml or .json. \"ballast init\" writes one to start from.");
            }
            loaded = new StudyReader(new StandardSolvers())
                    .read(studyFile, requireNonNull(files.get(studyFile)), FileSource.uploaded(files), List.of());
            dataReport = loaded.study().provenance().dataReport();
        } catch (BadInputException refusal) {
            problems = refusal.problems();
            dataReport = refusal.dataReport();
        }
    }

    /** YAML before JSON, which may be data, and "study" before other names. Empty if there is none. */
    static String studyAmong(Set<String> names) {
        return Stream.of("(?i)study\\.ya?ml", "(?i).*\\.ya?ml", "(?i)study\\.json", "(?i).*\\.json")
                .flatMap(pattern -> names.stream().filter(name -> name.matches(pattern)))
                .findFirst()
                .orElse("");
    }

    /** None for a workbook. */
    static List<String> linesOf(String name, byte[] content) {
        return new Problems()
                .attempt(() -> Heap.JAVA.reading(
                        name, () -> Text.decode(name, content).lines().toList()))
                .orElse(List.of());
    }

    Optional<LoadedStudy> loaded() {
        return Optional.ofNullable(loaded);
    }

    public boolean isSound() {
        return loaded != null;
    }

    public String name() {
        return requireNonNull(loaded).study().name();
    }

    public String size() {
        Study study = requireNonNull(loaded).study();
        return Summary.size(study.model().simulation(), study.strategies().size());
    }

    /** None for a study that was refused. */
    public List<Warning> warnings() {
        return loaded == null ? List.of() : loaded.study().warnings();
    }

    public String count() {
        return Rounding.count(problems.size(), "problem", "problems");
    }

    public String studyFile() {
        return studyFile;
    }

    public String source() {
        return String.join("\n", lines(studyFile));
    }

    public List<String> dataReport() {
        return dataReport;
    }

    public List<Fault> faults() {
        return problems.stream()
                .collect(groupingBy(
                        problem -> new Place(problem.file(), problem.line(), problem.line() > 0 ? "" : problem.field()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .entrySet()
                .stream()
                .map(found -> fault(found.getKey(), found.getValue()))
                .toList();
    }

    public Grid files() {
        Grid table = Grid.ofWords().heading(List.of("File", "Taken to be"));
        List<FileUse> uses =
                studyFile.isEmpty() ? List.of() : FileUse.allIn(studyFile, requireNonNull(files.get(studyFile)));
        files.forEach((name, content) ->
                table.row(List.of(name, name.equals(studyFile) ? "The study." : describe(name, content, uses))));
        return table;
    }

    private Fault fault(Place place, List<Problem> found) {
        String name = uploadedAs(place.file());
        List<String> text = place.line() > 0 ? lines(name) : List.of();
        boolean shown = place.line() > 0
                && place.line() <= text.size()
                && text.get(place.line() - 1).length() <= LONGEST_LINE;
        return new Fault(
                (found.size() == 1 ? found.get(0).place() : place).toString(),
                shown ? text.get(place.line() - 1) : null,
                DraftPages.lineField(place.line(), name),
                found);
    }

    private String describe(String name, byte[] content, List<FileUse> all) {
        List<FileUse> uses =
                all.stream().filter(use -> uploadedAs(use.file()).equals(name)).toList();
        if (!uses.isEmpty()) {
            return uses.stream()
                    .map(use -> describe(name, content, use))
                    .distinct()
                    .collect(joining(" "));
        }
        boolean unused = loaded != null
                && loaded.files().keySet().stream().map(this::uploadedAs).noneMatch(name::equals);
        return inspect(name, content, TableOptions.NONE, "") + (unused ? " The study does not use it." : "");
    }

    /** Inspection knows only the keys that every table has, and without the others it could contradict the study. */
    private static String describe(String name, byte[] content, FileUse use) {
        return use.otherKeys().isEmpty()
                ? inspect(name, content, use.options(), use.wanted())
                : "It is read as " + use.key() + ", with the study's " + String.join(", ", use.otherKeys()) + ".";
    }

    private static String inspect(String name, byte[] content, TableOptions options, String wanted) {
        try {
            List<String> sentences = Heap.JAVA.reading(name, () -> {
                List<Quotes> market = MarketFiles.published(name, content, Optional.empty());
                return market.isEmpty()
                        ? Inspection.describe(
                                name,
                                Tables.read(name, content, options),
                                RateReading.of(wanted, SelectAges.UNUSED),
                                new Notes())
                        : MarketTables.describe(name, market);
            });
            return String.join(" ", sentences).replace(name + " holds one table. ", "");
        } catch (BadInputException unreadable) {
            return "It cannot be read as a table. "
                    + unreadable.problems().get(0).cause();
        }
    }

    /** A browser drops the folders from a name. */
    private String uploadedAs(String name) {
        return files.containsKey(name) ? name : name.replaceFirst("^.*[/\\\\]", "");
    }

    private List<String> lines(String name) {
        return lines.computeIfAbsent(
                name, unused -> files.containsKey(name) ? linesOf(name, files.get(name)) : List.of());
    }
}
