package dev.ballast.files.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.domain.study.Warning;
import org.junit.jupiter.api.Test;

/** A line to paste keeps what the study has under that key already. */
class PastedLinesTest {
    @Test
    void aWarningsLineKeepsWhatIsIgnored() {
        StudyText study = MemberStudy.of("status,sex,age,pension,Branch,Zone\nP,M,70,12000,31,7\nP,F,71,9000,32,8\n")
                .set("scheme.members.ignore=Branch");

        assertThat(study.read().warnings())
                .extracting(Warning::message)
                .singleElement()
                .asString()
                .contains("ignore: [Branch, Zone] in place of the one that is there");
        assertThat(study.set("scheme.members.ignore=[Branch, Zone]").read().warnings())
                .isEmpty();
    }

    @Test
    void aQuestionsLineKeepsWhatIsIgnored() {
        assertThat(MemberStudy.of("status,sex,age,pension,Branch,Extra pension\nP,M,70,12000,31,700\n")
                        .set("scheme.members.ignore=Branch")
                        .problem())
                .containsPattern("ignore: \\[Branch, Extra pension] +# .*in place of");
    }

    @Test
    void aHistorysLinesKeepItsKindsAndUnits() {
        assertThat(history(
                                "Year,Inflation,Equity,Bonds\n2001,2,1.1,0.04\n2002,3,0.9,0.05\n2003,2,1.2,0.03\n2004,2,1.1,0.02\n",
                                "kinds: { bonds: log_return }, units: { inflation: percent }")
                        .problem())
                .contains(
                        "kinds: { bonds: log_return, equity: growth_factor }",
                        "units: { inflation: percent, equity: percent }");
    }

    @Test
    void aFurtherFilterKeepsTheFirst() {
        assertThat(history(
                                "Year,Basis,Country,Inflation,Equity\n2001,Final,UK,2%,7%\n2002,Final,UK,3%,9%\n2003,Final,UK,2%,4%\n2001,Final,US,1%,5%\n2002,Final,US,2%,7%\n2003,Final,US,3%,6%\n",
                                "where: { Basis: Final }")
                        .problem())
                .contains("where: { Basis: Final, Country: UK }");
    }

    private static StudyText history(String text, String keys) {
        return new StudyText()
                .file("history.csv", text)
                .set("economy={ model: history, file: history.csv, " + keys + " }");
    }

    @Test
    void aChoiceBetweenColumnsKeepsTheOtherRoles() {
        assertThat(MemberStudy.of("status,sex,gender,Alter_X,pension\nP,M,M,70,12000\n")
                        .set("scheme.members.columns={ age: Alter_X }")
                        .problem())
                .contains("columns: { age: Alter_X, sex: sex }", "columns: { age: Alter_X, sex: gender }");
    }
}
