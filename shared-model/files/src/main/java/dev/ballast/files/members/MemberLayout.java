package dev.ballast.files.members;

import dev.ballast.domain.members.Status;
import dev.ballast.files.table.DateOrder;
import dev.ballast.files.yaml.Node;
import java.util.Map;
import java.util.Optional;

/**
 * What a study says about one file of members, beyond what the file says itself.
 *
 * @param columns by field or by a tranche's {@code pension_} or {@code service_} name: the column, as it was written
 * @param status of rows that have none
 * @param femaleShare of rows that have no sex
 * @param tranche that an undivided pension or service belongs to
 * @param amountsAreTotals whether a row's amounts are for all of its count together
 */
public record MemberLayout(
        Map<String, Node> columns,
        Codes codes,
        Optional<Status> status,
        Optional<Double> femaleShare,
        Optional<Node> tranche,
        Optional<DateOrder> dateOrder,
        Optional<Boolean> amountsAreTotals,
        Ages ages) {}
