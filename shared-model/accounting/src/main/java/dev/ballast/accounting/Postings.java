package dev.ballast.accounting;

import dev.ballast.domain.accounts.Accounting;
import dev.ballast.domain.accounts.Heading;
import dev.ballast.domain.accounts.SponsorAccounts;
import dev.ballast.domain.books.Journal;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** A period's figures as journals. Each sets its lines against the pension balance. */
record Postings(Accounting terms) {

    /** Leaves out lines of nothing, and journals with no lines. */
    List<Journal> of(SponsorAccounts.Expense cost, SponsorAccounts.OtherIncome other, BigDecimal contributions) {
        String credit = terms.standard().defers() ? "Expected return on assets" : "Interest on assets";
        Heading outside = Heading.OTHER_COMPREHENSIVE_INCOME;
        return Stream.of(
                        journal(
                                "cost",
                                debit(Heading.SERVICE_COST, "Current service cost", cost.serviceCost()),
                                debit(Heading.PAST_SERVICE_COST, "Past service cost", cost.pastServiceCost()),
                                debit(Heading.ADMINISTRATION, "Administration", cost.administration()),
                                debit(Heading.FINANCE_COST, "Interest on the obligation", cost.interestOnObligation()),
                                debit(Heading.FINANCE_COST, credit, cost.returnOnAssets()),
                                debit(Heading.FINANCE_COST, "Interest on the asset ceiling", cost.interestOnCeiling())),
                        journal(
                                "amortization",
                                debit(Heading.FINANCE_COST, "Net loss amortized", cost.lossAmortized()),
                                debit(
                                        Heading.FINANCE_COST,
                                        "Prior service cost amortized",
                                        cost.priorServiceAmortized()),
                                debit(outside, "Net loss amortized", other.lossAmortized()),
                                debit(outside, "Prior service cost amortized", other.priorServiceAmortized())),
                        journal(
                                "remeasurement",
                                debit(outside, "Financial assumptions", other.financial()),
                                debit(outside, "Demographic assumptions", other.demographic()),
                                debit(outside, "Experience", other.experience()),
                                debit(outside, "Return on assets", other.assetReturn()),
                                debit(outside, "Asset ceiling", other.ceiling()),
                                debit(outside, "Prior service cost", other.priorServiceCost())),
                        journal("contributions", debit(Heading.CASH, "Employer contributions", contributions.negate())))
                .filter(journal -> !journal.lines().isEmpty())
                .toList();
    }

    private Journal journal(String subject, Journal.Line... lines) {
        BigDecimal total = Stream.of(lines).map(Journal.Line::net).reduce(BigDecimal.ZERO, BigDecimal::add);
        LocalDate end = terms.closing().date();
        return new Journal(
                end + "-" + subject,
                end,
                "Pension " + subject + " to " + end + ", " + terms.standard().title(),
                Stream.concat(
                                Stream.of(lines),
                                Stream.of(debit(Heading.PENSION_BALANCE, "Net pension balance", total.negate())))
                        .filter(line -> line.net().signum() != 0)
                        .toList());
    }

    private Journal.Line debit(Heading heading, String description, BigDecimal amount) {
        return Journal.Line.debiting(terms.account(heading), description, amount);
    }
}
