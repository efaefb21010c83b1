package dev.ballast.files.series;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.domain.scheme.ServiceTable;
import dev.ballast.files.Notes;
import dev.ballast.files.table.TableOptions;
import dev.ballast.files.table.Tables;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ServiceTableFileTest {
    private final Notes notes = new Notes();

    @Test
    void countsBecomeChancesAndIllHealthCountsAsLeaving() {
        ServiceTable table =
                read("Salary scale,Age,l(x),Deaths,Withdrawals,Ill health\n1.5,63,1000,10,80,20\n1.6,64,800,16,0,40\n");

        assertThat(table)
                .isEqualTo(new ServiceTable(
                        63, List.of(new ServiceTable.Row(0.01, 0.1, 1.5), new ServiceTable.Row(0.02, 0.05, 1.6))));
    }

    @Test
    void everyMissingColumnIsNamed() {
        assertThatThrownBy(() -> read("age,l,w\n63,1000,10\n"))
                .hasMessageContainingAll("no column \"d\"", "no column \"s\"");
    }

    @Test
    void aMissingAgeAndImpossibleCountsAreBothListed() {
        assertThatThrownBy(() -> read("age,l,w,d,s\n62,100,95,10,1\n64,100,0,0,1\n"))
                .hasMessageContainingAll(
                        "line 2", "more than the members in service", "line 3", "Age 64 stands where 63 should");
    }

    @Test
    void ratesAreNotTakenForCountsNorRisesForSalaries() {
        String text = "age,l,w,d,s\n62,1000,0.1,0.01,0.05\n63,890,0.05,0.02,0.04\n64,828,0,0.03,0.03\n";
        assertThatThrownBy(() -> read(text)).hasMessageContainingAll("exits: rates", "salaries: rises");

        ServiceTable table = read(
                text,
                new ServiceTableFile.Options(
                        Optional.of(ServiceTableFile.Exits.RATES),
                        Optional.of(ServiceTableFile.Salaries.RISES),
                        Optional.empty()));
        assertThat(table)
                .isEqualTo(new ServiceTable(
                        62,
                        List.of(
                                new ServiceTable.Row(0.01, 0.1, 1),
                                new ServiceTable.Row(0.02, 0.05, 1.05),
                                new ServiceTable.Row(0.03, 0, 1.05 * 1.04))));
    }

    @Test
    void aColumnThatExplainsTheFallInMembersIsAskedAboutAndCanBeCounted() {
        String text = "age,l,w,d,i,r,Other,s\n63,1000,80,10,10,5,30,1\n64,865,0,10,0,5,20,1\n";

        assertThatThrownBy(() -> read(text)).hasMessageContaining("columns: { other_leavers: Other }");
        assertThat(read(text.replace("Other", "Other leavers")).rows().get(0))
                .isEqualTo(new ServiceTable.Row(0.01, 0.12, 1));
    }

    @Test
    void anUnknownColumnIsWarnedOfAndRetirementsAreNot() {
        read("age,l,w,d,r,Service,s\n63,1000,80,10,5,30,1\n64,905,0,10,5,20,1\n");

        assertThat(notes.warnings())
                .singleElement()
                .asString()
                .contains("\"Service\", which totals 50.00")
                .doesNotContain("\"r\"");
    }

    @Test
    void ratesNeedNoMembersAndFactorsAreNotTakenForSalaries() {
        String text = "age,w,d,s\n64,0,0.03,1.03\n63,0.05,0.02,1.04\n62,0.1,0.01,1.05\n";
        assertThatThrownBy(() -> read(text)).hasMessageContainingAll("exits: rates", "salaries: factors");

        ServiceTableFile.Options options = new ServiceTableFile.Options(
                Optional.of(ServiceTableFile.Exits.RATES),
                Optional.of(ServiceTableFile.Salaries.FACTORS),
                Optional.empty());
        assertThat(read(text, options).rows().get(2)).isEqualTo(new ServiceTable.Row(0.03, 0, 1.05 * 1.04));
    }

    private ServiceTable read(String text) {
        return read(text, ServiceTableFile.Options.NONE);
    }

    private ServiceTable read(String text, ServiceTableFile.Options options) {
        return ServiceTableFile.read(
                Tables.read("service.csv", text.getBytes(UTF_8), TableOptions.NONE)
                        .get(0),
                options,
                notes);
    }
}
