package dev.ballast.domain.study;

import java.util.List;

/**
 * The files that a study was read from, the study file first, and the settings that overrode them.
 *
 * @param dataReport control totals, doubts and assumptions about the data. It gives lines, and never a member's details
 */
public record Provenance(List<InputFile> files, List<String> settings, List<String> dataReport) {
    public record InputFile(String name, String sha256) {}

    public Provenance {
        files = List.copyOf(files);
        settings = List.copyOf(settings);
        dataReport = List.copyOf(dataReport);
    }
}
