package dev.ballast.events;

import dev.ballast.domain.ContentHash;
import dev.ballast.domain.exposure.IndexHistory;
import dev.ballast.domain.exposure.Ladder;
import dev.ballast.domain.exposure.MarketDay;
import dev.ballast.domain.exposure.PastInflation;
import dev.ballast.domain.exposure.PricedLiability;
import dev.ballast.domain.market.MarketState;
import dev.ballast.domain.market.YieldCurve;
import dev.ballast.events.v1.PriceWire;
import java.time.LocalDate;
import java.util.Map;
import java.util.UUID;

/** Requests for prices, and their replies, on the wire. */
final class PriceMapping {
    private PriceMapping() {}

    static PriceWire.PriceRequest toWire(PriceRequest request) {
        return PriceWire.PriceRequest.newBuilder()
                .setId(request.id().toString())
                .setStudy(request.study().hex())
                .addAllDays(request.days().stream().map(PriceMapping::toWire).toList())
                .build();
    }

    static PriceRequest fromWire(PriceWire.PriceRequest wire) {
        return new PriceRequest(
                UUID.fromString(wire.getId()),
                new ContentHash(wire.getStudy()),
                wire.getDaysList().stream().map(PriceMapping::fromWire).toList());
    }

    static PriceWire.PriceReply toWire(PriceReply reply) {
        PriceWire.PriceReply.Builder wire =
                PriceWire.PriceReply.newBuilder().setRequest(reply.request().toString());
        if (reply instanceof PriceReply.Priced priced) {
            priced.prices().forEach(price -> wire.addPrices(toWire(price)));
        } else if (reply instanceof PriceReply.Failed failed) {
            wire.setFailure(failed.cause());
        }
        return wire.build();
    }

    static PriceReply fromWire(PriceWire.PriceReply wire) {
        UUID request = UUID.fromString(wire.getRequest());
        return wire.hasFailure()
                ? new PriceReply.Failed(request, wire.getFailure())
                : new PriceReply.Priced(
                        request,
                        wire.getPricesList().stream()
                                .map(PriceMapping::fromWire)
                                .toList());
    }

    private static PriceWire.PriceRequest.Day toWire(MarketDay day) {
        MarketState market = day.market();
        return PriceWire.PriceRequest.Day.newBuilder()
                .setCurrency(market.currency())
                .setDate(Math.toIntExact(market.date().toEpochDay()))
                .setNominal(toWire(market.nominal()))
                .setInflation(toWire(market.inflation()))
                .setCredit(market.credit())
                .setPrices(toWire(day.inflation().prices()))
                .setCpi(toWire(day.inflation().cpi()))
                .build();
    }

    private static MarketDay fromWire(PriceWire.PriceRequest.Day wire) {
        return new MarketDay(
                new MarketState(
                        wire.getCurrency(),
                        LocalDate.ofEpochDay(wire.getDate()),
                        fromWire(wire.getNominal()),
                        fromWire(wire.getInflation()),
                        wire.getCredit(),
                        Map.of()),
                new PastInflation(fromWire(wire.getPrices()), fromWire(wire.getCpi())));
    }

    private static PriceWire.PriceRequest.Curve toWire(YieldCurve curve) {
        return PriceWire.PriceRequest.Curve.newBuilder()
                .addAllTerms(curve.terms())
                .addAllRates(curve.rates())
                .build();
    }

    private static YieldCurve fromWire(PriceWire.PriceRequest.Curve wire) {
        return new YieldCurve(wire.getTermsList(), wire.getRatesList());
    }

    private static PriceWire.PriceRequest.Index toWire(IndexHistory index) {
        return PriceWire.PriceRequest.Index.newBuilder()
                .addAllAnniversaries(index.anniversaries())
                .setToday(index.today())
                .build();
    }

    private static IndexHistory fromWire(PriceWire.PriceRequest.Index wire) {
        return new IndexHistory(wire.getAnniversariesList(), wire.getToday());
    }

    private static PriceWire.PriceReply.Price toWire(PricedLiability price) {
        return PriceWire.PriceReply.Price.newBuilder()
                .addAllFixed(price.ladder().fixed())
                .addAllLinked(price.ladder().linked())
                .setOutgo(price.outgo())
                .setNormalCost(price.normalCost())
                .setPayroll(price.payroll())
                .build();
    }

    private static PricedLiability fromWire(PriceWire.PriceReply.Price wire) {
        return new PricedLiability(
                new Ladder(wire.getFixedList(), wire.getLinkedList()),
                wire.getOutgo(),
                wire.getNormalCost(),
                wire.getPayroll());
    }
}
