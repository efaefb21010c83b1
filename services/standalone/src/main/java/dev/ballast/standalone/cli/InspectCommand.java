package dev.ballast.standalone.cli;

import dev.ballast.files.FileSource;
import dev.ballast.files.Notes;
import dev.ballast.files.inspect.Inspection;
import dev.ballast.files.inspect.LongTable;
import dev.ballast.files.inspect.MarketTables;
import dev.ballast.files.market.CurveTerms;
import dev.ballast.files.market.MarketFiles;
import dev.ballast.files.market.Quotes;
import dev.ballast.files.mortality.RateReading;
import dev.ballast.files.table.DateOrder;
import dev.ballast.files.table.Table;
import dev.ballast.files.table.Tables;
import dev.ballast.solvers.StandardSolvers;
import dev.ballast.standalone.CommandFailedException;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ballast inspect}. */
@Command(name = "inspect", description = "Says what Ballast takes a file to be.")
final class InspectCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A text table, a workbook, an XTbML table or a study.")
    private String file = "";

    @Option(
            names = "--csv",
            description = "Prints every table as one long table, with rates as decimals and dates as ISO.")
    private boolean csv;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "Where no date settles it: day_first or month_first.")
    private @Nullable DateOrder dateOrder;

    @Mixin
    private final TableArguments table = new TableArguments();

    @Mixin
    private final RateArguments rates = new RateArguments();

    @Mixin
    private final CurveArguments curve = new CurveArguments();

    @Mixin
    private final Strictness strictness = new Strictness();

    @Override
    void execute() {
        if (file.matches("(?i).*\\.(ya?ml|json)")) {
            if (csv) {
                throw CommandFailedException.badInput(
                        file + " is a study, and --csv prints tables. Name one of its files.");
            }
            out().println(file + " is a study. \"ballast check\" checks it and its files.");
            return;
        }
        byte[] content = FileSource.named(file);
        Notes notes = new Notes();
        RateReading said = rates.reading(table.sheet());
        List<Quotes> market = curve.isGiven()
                ? new MarketFiles(
                                new MarketFiles.Options(curve.terms(said.unit()), Optional.ofNullable(dateOrder)),
                                new StandardSolvers(),
                                notes)
                        .add(file, content, new MarketFiles.Choice(table.sheet(), table.options(), CurveTerms.NONE))
                : MarketFiles.published(file, content, Optional.ofNullable(dateOrder));
        if (!market.isEmpty()) {
            out().print(
                            csv
                                    ? MarketTables.write(market)
                                    : String.join("\n", MarketTables.describe(file, market)) + "\n");
            out().flush();
            strictness.report(notes, err());
            return;
        }
        List<Table> tables = Tables.read(file, content, table.options());
        if (csv) {
            out().print(LongTable.write(
                    tables,
                    said,
                    Optional.ofNullable(dateOrder),
                    Year.now(ZoneOffset.UTC).getValue()));
            Inspection.review(tables, said, notes);
        } else {
            Inspection.describe(file, tables, said, notes).forEach(out()::println);
        }
        out().flush();
        strictness.report(notes, err());
    }
}
