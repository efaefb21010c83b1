package dev.ballast.files.series;

import dev.ballast.files.table.Answer;

/** How a user says that a file's own word is wrong, so that what the study states stands. */
public final class Overruling {
    public static final String KEY = "overrule_file";
    public static final Answer ANSWER = new Answer(KEY + ": true", "--overrule-file", "if the file's word is wrong");

    private Overruling() {}

    /** An answer that goes against the file, with what lets it stand. */
    public static Answer with(Answer answer) {
        return new Answer(
                answer.inStudy() + ", " + ANSWER.inStudy(),
                answer.onCommandLine() + " " + ANSWER.onCommandLine(),
                answer.meaning());
    }
}
