package dev.ballast.report.export;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.domain.accounts.SponsorAccounts;
import dev.ballast.domain.result.Result;
import dev.ballast.report.summary.Summary;
import dev.ballast.stored.figures.Figure;
import dev.ballast.stored.figures.Figures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** {@code results.xlsx}. Numbers and dates are real ones, and text is always stored as text, never as a formula. */
final class ResultWorkbook {

    /** Fewer than a sheet holds. */
    private static final int ROWS_PER_SHEET = 1_000_000;

    private record Owned(String variation, Figure figure) {}

    private ResultWorkbook() {}

    static byte[] write(Result result) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Ballast", null)) {
            about(new SheetWriter(book.newWorksheet("About"), 28, 70), result);
            Optional.ofNullable(result.accounts()).ifPresent(accounts -> {
                SheetWriter notes = new SheetWriter(book.newWorksheet("Disclosures"), 48, 20, 20, 20, 20, 20);
                Summary.accounts(result).forEach(notes::section);
                journal(new SheetWriter(book.newWorksheet("Journal"), 28, 12, 28, 32, 18, 18), accounts);
            });
            measures(book, result);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void about(SheetWriter sheet, Result result) {
        sheet.bold("Study", result.study());
        result.warnings().forEach(warning -> sheet.bold("Warning", warning.toString()));
        Optional.ofNullable(result.valuationDate()).ifPresent(date -> sheet.row("Valuation date", date));
        Optional.ofNullable(result.currency()).ifPresent(currency -> sheet.row("Currency", currency));
        sheet.row("Scenarios", result.simulation().scenarios());
        sheet.row("Years", result.simulation().years());
        // A spreadsheet would round a long seed.
        sheet.row("Seed", Long.toString(result.simulation().seed()));
        sheet.row("Ballast version", result.ballastVersion());
        result.inputs().settings().forEach(setting -> sheet.row("Setting", setting));
        sheet.row();
        sheet.bold("Input", "SHA-256");
        result.inputs().files().forEach(file -> sheet.row(file.name(), file.sha256()));
    }

    private static void journal(SheetWriter sheet, SponsorAccounts accounts) {
        sheet.header("journal", "date", "account", "description", "debit", "credit");
        accounts.journals()
                .forEach(journal -> journal.lines()
                        .forEach(line -> sheet.row(
                                journal.name(),
                                journal.date(),
                                line.account(),
                                line.description(),
                                line.debit(),
                                line.credit())));
    }

    private static void measures(Workbook book, Result result) throws IOException {
        List<Owned> figures = new ArrayList<>();
        Figures.of(result).forEach(figure -> figures.add(new Owned("", figure)));
        result.variations()
                .forEach(other -> Figures.of(other).forEach(figure -> figures.add(new Owned(other.study(), figure))));
        for (int first = 0; first < figures.size(); first += ROWS_PER_SHEET) {
            Worksheet page = book.newWorksheet(first == 0 ? "Measures" : "Measures " + (1 + first / ROWS_PER_SHEET));
            SheetWriter sheet = new SheetWriter(page, 34, 7, 44, 18, 14, 24);
            sheet.header("strategy", "year", "measure", "value", "std_error", "variation");
            for (Owned owned : figures.subList(first, Math.min(figures.size(), first + ROWS_PER_SHEET))) {
                Figure figure = owned.figure();
                sheet.row(
                        figure.strategy(),
                        figure.year(),
                        figure.measure(),
                        figure.value(),
                        requireNonNullElse(figure.stdError(), ""),
                        owned.variation());
            }
        }
    }
}
