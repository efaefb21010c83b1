package dev.ballast.files.inspect;

import dev.ballast.domain.mortality.LifeTable;
import dev.ballast.domain.mortality.Mortality;
import dev.ballast.files.BadInputException;
import dev.ballast.files.Notes;
import dev.ballast.files.Place;
import dev.ballast.files.mortality.LifeTableFile;
import dev.ballast.files.mortality.MortalityReview;
import dev.ballast.files.mortality.RateReading;
import dev.ballast.files.mortality.TableUse;
import dev.ballast.files.table.UnusedColumns;

/** What {@code inspect} says of one life table. */
record LifeTableLine(LifeTableFile life, RateReading said) {
    /** No table is improved here, so any year gives the same rates. */
    private static final int ANY_YEAR = 2000;

    /** The notes get the warnings that a valuation on it would have. */
    String describe(Notes notes) {
        try {
            LifeTable table = life.read(said);
            Mortality mortality = Mortality.of(table);
            MortalityReview review = new MortalityReview(notes);
            review.remember(
                    mortality,
                    new MortalityReview.Origin(
                            life.values().label(),
                            Place.of(life.source().table().file()),
                            life.sex()));
            review.check(TableUse.forLife("", mortality, table.firstAge()), ANY_YEAR);
            UnusedColumns.warn(life.source().table(), life.notUnderstood(), notes);
            return "a life table for ages " + table.firstAge() + " to " + table.lastAge() + ", from "
                    + life.values().label()
                    + (life.source().table().rows().size() < table.rates().size()
                            ? ", with the ages between its rows filled in"
                            : "")
                    + (table.at(table.lastAge()) < 1
                            ? ". Its last rate is below 1, so it closes at " + (table.lastAge() + 1) + ". "
                            : ". ")
                    + MortalityReview.expectancyIn(mortality, ANY_YEAR);
        } catch (BadInputException e) {
            return (life.isOneBlock() ? "select and ultimate rates in one block" : "a table by age")
                    + ", which cannot be used as a life table as it stands. "
                    + e.problems().get(0);
        }
    }
}
