package dev.ballast.files.study;

import dev.ballast.domain.members.Life;
import dev.ballast.domain.members.MemberGroup;
import dev.ballast.domain.members.Sex;
import dev.ballast.domain.members.Status;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.domain.study.Warning;
import java.util.List;

/** A study of some members, written in a test. */
final class MemberStudy {
    static final String HEADER = "id,status,sex,date_of_birth,salary,service,pension\n";

    static final String TWO_TRANCHES =
            "scheme.benefits.tranches={ old: { accrual: 1/80, revaluation: 2% }, new: { accrual: 1/50 } }";

    private MemberStudy() {}

    static StudyText of(String members) {
        return new StudyText()
                .file("members.csv", members)
                .set("fund.opening_assets=150000")
                .replacing("""
                  kind: cash_flows
                  payments: { file: payments.csv }
                  discount: 0.04
                """, """
                  kind: members
                  members: { file: members.csv }
                  benefits: { tranches: { main: { accrual: 1/50 } }, spouse_pension: 50% }
                  bases:
                    funding: { discount: 4%, inflation: 2%, mortality: { makeham: {} } }
                """);
    }

    static MemberScheme scheme(StudyText study) {
        return (MemberScheme) study.read().model().scheme();
    }

    static List<MemberGroup> groups(StudyText study) {
        return scheme(study).members();
    }

    static String report(StudyText study) {
        return String.join("\n", study.read().provenance().dataReport());
    }

    static MemberGroup group(
            Status status, Sex sex, int age, int service, double count, double salaries, double pension) {
        return new MemberGroup(
                new Life(status, sex, age, service, null, null),
                count,
                salaries,
                0,
                List.of(pension),
                List.of(status == Status.PENSIONER ? pension / 2 : 0));
    }

    /** A semicolon ends a row of the file. */
    static StudyText study(String file) {
        return of(file.replace(';', '\n') + "\n");
    }

    static StudyText study(String file, String keys) {
        return study(file).set("scheme.members={ file: members.csv, " + keys + " }");
    }

    static double pensions(StudyText study) {
        return groups(study).stream().mapToDouble(MemberGroup::totalPension).sum();
    }

    static List<Warning> warnings(StudyText study) {
        return study.read().provenance().warnings();
    }
}
