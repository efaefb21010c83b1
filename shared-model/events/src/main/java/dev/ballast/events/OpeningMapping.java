package dev.ballast.events;

import dev.ballast.domain.accounts.Measurements;
import dev.ballast.domain.valuation.ModelCheck;
import dev.ballast.domain.valuation.OpeningPosition;
import dev.ballast.events.v1.Wire;
import dev.ballast.stored.figures.Figure;
import dev.ballast.stored.figures.Figures;
import dev.ballast.stored.figures.FirstFormatFigures;
import java.util.List;
import java.util.Optional;

/** The opening position on the wire. The constants of enums travel by name. */
final class OpeningMapping {
    private OpeningMapping() {}

    static Wire.OpeningPosition toWire(OpeningPosition opening) {
        Wire.OpeningPosition.Builder wire =
                Wire.OpeningPosition.newBuilder().setFund(OpeningFundMapping.toWire(opening.fund()));
        opening.checks().forEach(check -> wire.addChecks(toWire(check)));
        Optional.ofNullable(opening.scheme()).map(SchemeMapping::toWire).ifPresent(wire::setScheme);
        Optional.ofNullable(opening.accounts())
                .ifPresent(accounts -> wire.setAccounts(Wire.Measurements.newBuilder()
                        .addAllValues(Amounts.toWire(accounts.values()))
                        .addAllSensitivities(Amounts.toWire(accounts.sensitivities()))
                        .addAllPayments(accounts.payments())));
        return wire.build();
    }

    /** The same again as named rows, for programs that were written against 0.1. */
    static List<Wire.Figure> toRows(OpeningPosition opening) {
        return Figures.of(opening).stream()
                .map(figure -> {
                    Wire.Figure.Builder wire = Wire.Figure.newBuilder()
                            .setStrategy(figure.strategy())
                            .setYear(figure.year())
                            .setMeasure(figure.measure())
                            .setValue(figure.value());
                    Optional.ofNullable(figure.stdError()).ifPresent(wire::setStdError);
                    return wire.build();
                })
                .toList();
    }

    /** The rows are read only in an event that 0.1 wrote, which has no typed position. */
    static OpeningPosition fromWire(Wire.OpeningPosition wire, List<Wire.Figure> rows) {
        if (!wire.hasFund()) {
            return FirstFormatFigures.opening(rows.stream()
                    .map(row -> new Figure(
                            row.getStrategy(),
                            row.getYear(),
                            row.getMeasure(),
                            row.getValue(),
                            row.hasStdError() ? row.getStdError() : null))
                    .toList());
        }
        return new OpeningPosition(
                wire.getChecksList().stream().map(OpeningMapping::fromWire).toList(),
                wire.hasScheme() ? SchemeMapping.fromWire(wire.getScheme()) : null,
                wire.hasAccounts() ? fromWire(wire.getAccounts()) : null,
                OpeningFundMapping.fromWire(wire.getFund()));
    }

    private static Wire.ModelCheck toWire(ModelCheck check) {
        Wire.ModelCheck.Builder wire = Wire.ModelCheck.newBuilder()
                .setKind(check.kind().name())
                .setSubject(check.subject())
                .setError(check.error());
        Optional.ofNullable(check.stdError()).ifPresent(wire::setStdError);
        return wire.build();
    }

    private static ModelCheck fromWire(Wire.ModelCheck wire) {
        return new ModelCheck(
                ModelCheck.Kind.valueOf(wire.getKind()),
                wire.getSubject(),
                wire.getError(),
                wire.hasStdError() ? wire.getStdError() : null);
    }

    private static Measurements fromWire(Wire.Measurements wire) {
        return new Measurements(
                Amounts.fromWire(wire.getValuesList(), Measurements.Item::valueOf),
                Amounts.fromWire(wire.getSensitivitiesList(), Measurements.Sensitivity::valueOf),
                wire.getPaymentsList());
    }
}
