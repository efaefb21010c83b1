package dev.ballast.files.market;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.market.Compounding;
import dev.ballast.domain.market.Quoting;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * One series or curve in a market data file, as it was published but with rates as decimals.
 *
 * @param part what it is in a snapshot: a curve's name, credit, or a level's name. Empty if it is only there to be read
 * @param quoting empty for an index level
 * @param currency empty if the file does not say
 */
public record Quotes(String name, String currency, String part, Optional<Quoting> quoting, List<Quote> quotes) {
    /**
     * One number.
     *
     * @param date empty if the file does not say
     * @param term in years, or 0 for a spread or a level
     */
    public record Quote(int line, Optional<LocalDate> date, double term, double value) {}

    static Quotes curve(String name, String currency, String part, Compounding compounding, List<Quote> quotes) {
        return new Quotes(name, currency, part, Optional.of(Quoting.of(compounding)), quotes);
    }

    static Quotes levels(String name, String currency, String part, List<Quote> quotes) {
        return new Quotes(name, currency, part, Optional.empty(), quotes);
    }

    public String description() {
        List<LocalDate> dates = quotes.stream()
                .flatMap(quote -> quote.date().stream())
                .distinct()
                .sorted()
                .toList();
        long terms = quotes.stream()
                .mapToDouble(Quote::term)
                .filter(term -> term > 0)
                .distinct()
                .count();
        return (currency + " " + (part.isEmpty() ? "figures that snapshots do not use" : part)).strip()
                + quoting.map(own -> ", "
                                + (own.kind() == Quoting.Kind.SPOT
                                        ? own.compounding().key() + " rates"
                                        : own.kind().words()))
                        .orElse("")
                + (terms == 0 ? "" : ", at " + terms + (terms == 1 ? " term" : " terms"))
                + (dates.isEmpty()
                        ? ""
                        : dates.size() == 1
                                ? ", on " + dates.get(0)
                                : ", on " + Decimals.grouped(dates.size()) + " dates from " + dates.get(0) + " to "
                                        + dates.get(dates.size() - 1));
    }
}
