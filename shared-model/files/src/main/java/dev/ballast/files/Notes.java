package dev.ballast.files;

import dev.ballast.domain.study.Warning;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What reading has to tell the user short of a refusal. Each thing is said once, and none holds a member's details. */
public final class Notes {
    private final Set<String> sentences = new LinkedHashSet<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private final List<UnstatedScale> scales = new ArrayList<>();

    /** What an input was taken to be, for the data report. */
    public void state(String sentence) {
        sentences.add(sentence);
    }

    /** Something that is not understood, or is outside what any real scheme has. The code is in snake case. */
    public void warn(String code, Place place, String cause, String remedy) {
        warnings.add(new Warning(code, place + ": " + cause + " " + remedy));
    }

    public void took(UnstatedScale scale) {
        scales.add(scale);
    }

    public List<UnstatedScale> scales() {
        return List.copyOf(scales);
    }

    public List<String> sentences() {
        return List.copyOf(sentences);
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }
}
