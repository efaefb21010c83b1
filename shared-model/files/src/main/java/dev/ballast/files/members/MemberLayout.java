package dev.ballast.files.members;

import dev.ballast.domain.members.Status;
import dev.ballast.files.table.AmountSigns.PaidEvery;
import dev.ballast.files.table.DateOrder;
import dev.ballast.files.yaml.Node;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a study says about one file of members, beyond what the file says itself.
 *
 * @param columns by role: the columns, as they were written
 * @param status of rows that have none
 * @param femaleShare of rows that have no sex
 * @param tranche that an undivided pension or service belongs to
 * @param amountsAreTotals whether a row's amounts are for all of its count together
 * @param unit what 1 stands for
 * @param revalued whether pensions are as at the valuation date, whatever the file calls them
 * @param idsAreParts whether rows with one id are parts of one member
 * @param serviceIsTotal whether a row's service is that of all its count together
 * @param fillDown the columns in which an empty cell is the same as the one above
 * @param where by column, what the rows that are read hold
 */
public record MemberLayout(
        Map<String, List<Node>> columns,
        Codes codes,
        Optional<Status> status,
        Optional<Double> femaleShare,
        Optional<Node> tranche,
        Optional<DateOrder> dateOrder,
        Optional<Boolean> amountsAreTotals,
        Ages ages,
        ByColumn<PaidEvery> frequency,
        ByColumn<Double> unit,
        boolean revalued,
        Optional<Boolean> idsAreParts,
        Optional<Boolean> serviceIsTotal,
        Optional<List<String>> fillDown,
        Map<String, String> where) {}
