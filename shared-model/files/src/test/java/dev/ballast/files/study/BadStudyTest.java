package dev.ballast.files.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.files.BadInputException;
import dev.ballast.files.Problem;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadStudyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            opening_assets   | opening_asets     | 11 | "opening_asets" is not a key here | Did you mean "opening_assets"?
            kind:            | knid:             | 7  | "knid" is not a key here          | Did you mean "kind"?
            wilkie           | wilky             | 5  | not one of the choices            | Did you mean "wilkie"?
            QSD: 0.04        | QDS: 0.04         | 5  | "QDS" is not a key here           | Did you mean
            QSD: 0.04        | QSD: -0.04        | 5  | -0.04 is negative                 | from 0 to 1
            QSD: 0.04        | QSD: .nan         | 5  | is not a number                   | like 0.05
            QSD: 0.04        | QSD: NaN          | 5  | is not a number                   | like 0.05
            QSD: 0.04        | QSD: .inf         | 5  | is not a number                   | like 0.05
            QSD: 0.04        | QA: 1.5           | 5  | out of range                      | from -1 to 1
            discount: 0.04   | discount: 4       | 9  | out of range                      | write 4%
            discount: 0.04   | discount: 0,04    | 9  | is not a number                   | a point for decimals
            discount: 0.04   | discount: 1/0     | 9  | divides by zero                   | Correct
            discount: 0.04   | 'discount:'       | 9  | There is no value here            | Give one
            bonds: 0.4       | bonds: 0.3        | 12 | The weights sum to 0.9, not 1     | "rest"
            bonds: 0.4       | bond: 0.4         | 12 | has no asset "bond"               | Did you mean "bonds"?
            payments.csv     | absent.csv        | 8  | No file "absent.csv"              | Upload it
            years: 5         | years: 5.5        | 4  | not a whole number                | Round it
            years: 5         | 'years: 5, years: 6' | 4 | given twice                     | Keep one
            2026-03-31       | 03/04/2026        | 3  | its day or its month first        | year-month-day
            2026-03-31       | 2026-02-30        | 3  | is not a date                     | year-month-day
            version: 1       | version: 2        | 1  | 2 is outside the limits           | 1
            name: A test     | 'name: "A\\u001B[2J"' | 2 | control character              | plain text
            name: A test     | 'name: A: test'   | 2  | not valid YAML                    | quotes
            """)
    void aProblemNamesItsLineCauseAndRemedy(String text, String spoilt, int line, String cause, String remedy) {
        assertThat(new StudyText().replacing(text, spoilt).problems())
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.file()).isEqualTo("study.yaml");
                    assertThat(problem.line()).isEqualTo(line);
                    assertThat(problem.cause()).contains(cause);
                    assertThat(problem.remedy()).contains(remedy);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            simulation.sed=2                                                       | Did you mean "seed"?
            simulation.seed                                                        | PATH=VALUE
            name.first=x                                                           | has no keys to set
            report.years=[6]                                                       | past the 5 years simulated
            report.percentiles=[0.25, 0.5]                                         | Write the median as 50
            currency=pounds                                                        | not a currency code
            fund.contributions={ rule: spread, spread_years: 3, normal_rate: 0.1 } | the scheme has no payroll
            fund.contributions={ rule: fixed, amount: 1, amounts: [1] }            | Both amount and amounts
            scheme.indexation={ index: prices, assumed: 0, floor: 0.1, cap: 0 }    | The floor 0.1 is above the cap 0
            """)
    void aBadSettingIsBlamedOnTheCommandLine(String setting, String explanation) {
        assertThat(new StudyText().set(setting).problem()).startsWith("--set").contains(explanation);
    }

    @Test
    void everyProblemInTheStudyAndItsFilesIsListedAtOnce() {
        List<Problem> problems = new StudyText()
                .replacing("scenarios", "scenarois")
                .replacing("QSD: 0.04", "QSD: -1, QMU: .nan")
                .replacing("discount: 0.04", "discount: { file: absent.csv, rates: spot }")
                .replacing("bonds: 0.4", "bonds: 0.5")
                .file("payments.csv", "Year,Payments\n2027,1\n2028,NaN\n2029,3\n1930,4\n")
                .problems();

        assertThat(problems)
                .extracting(problem -> problem.file() + ":" + problem.line())
                .containsExactly(
                        "study.yaml:4",
                        "study.yaml:5",
                        "study.yaml:5",
                        "study.yaml:9",
                        "study.yaml:12",
                        "payments.csv:3",
                        "payments.csv:5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "# only a comment", "- a list", "Year,Payments\n2027,100"})
    void somethingElseIsNotTakenForAStudy(String text) {
        assertThat(new StudyText().replacing(StudyText.VALID, text).problem()).contains("This is not a study");
    }

    @Test
    void noDamageToAStudyEscapesAsAnotherKindOfError() {
        Random random = new Random(1);
        String symbols = "{}[]:,&*$-#!|>'\"%? \n\t\0.9";
        int refused = 0;
        for (int trial = 0; trial < 2000; trial++) {
            StringBuilder damaged =
                    new StringBuilder(StudyText.VALID + "strategies: { list: [{ name: a }], focus: [a] }\n");
            for (int edit = 0; edit < 2; edit++) {
                damaged.setCharAt(random.nextInt(damaged.length()), symbols.charAt(random.nextInt(symbols.length())));
            }
            try {
                new StudyText().replacing(StudyText.VALID, damaged.toString()).read();
            } catch (BadInputException refusal) {
                assertThat(refusal.problems())
                        .isNotEmpty()
                        .allSatisfy(problem -> assertThat(problem.remedy()).isNotBlank());
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(1000);
    }
}
