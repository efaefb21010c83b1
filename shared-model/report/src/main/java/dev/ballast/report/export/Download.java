package dev.ballast.report.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.ballast.domain.accounts.SponsorAccounts;
import dev.ballast.domain.result.Result;
import dev.ballast.report.html.Templates;
import dev.ballast.stored.result.ResultJson;
import java.util.List;
import java.util.stream.Stream;

/** The files that a result can be taken away as. */
public enum Download {
    RESULT(ResultJson.FILE_NAME),
    MEASURES(MeasuresCsv.FILE_NAME),
    WORKBOOK(Download.WORKBOOK_NAME),
    JOURNAL(Download.JOURNAL_NAME),
    REPORT(Download.REPORT_NAME);
    public static final String REPORT_NAME = "report.html",
            WORKBOOK_NAME = "results.xlsx",
            JOURNAL_NAME = "journal.csv";

    private final String fileName;

    Download(String fileName) {
        this.fileName = fileName;
    }

    public static List<Download> of(Result result) {
        return Stream.of(values())
                .filter(file -> file != JOURNAL || result.accounts() != null)
                .toList();
    }

    public String fileName() {
        return fileName;
    }

    public byte[] write(Result result) {
        return switch (this) {
            case REPORT -> Templates.report(result).getBytes(UTF_8);
            case RESULT -> ResultJson.write(result);
            case MEASURES -> MeasuresCsv.write(result);
            case WORKBOOK -> ResultWorkbook.write(result);
            case JOURNAL -> {
                SponsorAccounts accounts = requireNonNull(result.accounts());
                yield JournalCsv.write(accounts.journals(), accounts.currency(), accounts.journalLayout());
            }
        };
    }
}
