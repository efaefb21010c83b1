package dev.ballast.files.study;

import static dev.ballast.files.study.MemberStudy.groups;
import static dev.ballast.files.study.MemberStudy.pensions;
import static dev.ballast.files.study.MemberStudy.study;
import static dev.ballast.files.study.MemberStudy.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.domain.members.Status;
import dev.ballast.domain.study.Warning;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

/** Members in several tables. */
class MemberSheetsTest {
    @Test
    void sheetsAreAllReadOnlyIfEachIsNamedForAStatus() throws IOException {
        StudyText named = study("").file("members.csv", workbook("Deferred members", "Pensioners"));

        assertThat(groups(named))
                .extracting(group -> group.life().status())
                .containsExactly(Status.DEFERRED, Status.PENSIONER);
        assertThat(warnings(named.set("scheme.members.sheet=Pensioners")))
                .extracting(Warning::code)
                .containsExactly("unused_table");
        assertThat(named.set("scheme.members.status=deferred").problem()).contains("the table's name");
        assertThat(study("")
                        .file("members.csv", workbook("Pensioners", "Deceased pensioners"))
                        .problem())
                .contains("2 tables look like members");
    }

    @Test
    void aSheetOfNotesIsHeededUnlessItIsIgnored() throws IOException {
        assertThat(pensions(withNote("All pensions are monthly."))).isEqualTo(12_000);
        assertThat(pensions(withNote("Prepared by the administrator."))).isEqualTo(1000);
        assertThat(withNote("The payroll system holds a month's figure, paid monthly.")
                        .problem())
                .contains("is in doubt");
        assertThat(pensions(withNote("All pensions are monthly.").set("scheme.members.ignore=[Notes]")))
                .isEqualTo(1000);
    }

    private static StudyText withNote(String note) throws IOException {
        return study("")
                .file("members.csv", workbook(book -> book.newWorksheet("Notes").value(0, 0, note), "Pensioners"));
    }

    private static byte[] workbook(String... sheets) throws IOException {
        return workbook(book -> {}, sheets);
    }

    private static byte[] workbook(Consumer<Workbook> more, String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            for (String name : sheets) {
                Worksheet sheet = workbook.newWorksheet(name);
                List<List<String>> rows = List.of(List.of("Sex", "Age", "Pension"), List.of("F", "60", "1000"));
                IntStream.range(0, 6)
                        .forEach(cell -> sheet.value(
                                cell / 3, cell % 3, rows.get(cell / 3).get(cell % 3)));
            }
            more.accept(workbook);
        }
        return bytes.toByteArray();
    }

    @Test
    void aMemberWhoIsInTwoTablesIsNotValuedTwice() {
        String header = "id,status,sex,age,pension\n";
        StudyText both = study(header + "1,P,M,70,100;2,P,F,71,200").set("scheme.members=[members.csv, more.csv]");

        assertThat(both.file("more.csv", header + "1,P,M,70,103\n2,P,F,71,206\n")
                        .problem())
                .contains("valued twice", "lines 2-3");
        assertThat(warnings(both.file("more.csv", header + "1,P,M,70,103\n3,P,F,71,206\n")))
                .extracting(Warning::code)
                .containsExactly("repeated_ids");
        assertThat(pensions(both.file("more.csv", header + "1,P,M,70,10\n2,P,F,71,20\n")))
                .isEqualTo(330);
        assertThat(pensions(both.file("more.csv", header + "1,P,M,70,103\n2,P,F,71,206\n")
                        .set("scheme.members=[members.csv, { file: more.csv, repeated_ids: separate }]")))
                .isEqualTo(609);
    }
}
