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
    void aChoiceBetweenColumnsKeepsTheOtherRoles() {
        assertThat(MemberStudy.of("status,sex,gender,Alter_X,pension\nP,M,M,70,12000\n")
                        .set("scheme.members.columns={ age: Alter_X }")
                        .problem())
                .contains("columns: { age: Alter_X, sex: sex }", "columns: { age: Alter_X, sex: gender }");
    }
}
