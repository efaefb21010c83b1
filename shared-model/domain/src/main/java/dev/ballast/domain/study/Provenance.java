package dev.ballast.domain.study;

import java.util.List;
import java.util.stream.Stream;

/**
 * The files that a study was read from, the study file first, and the settings that overrode them.
 *
 * @param dataReport what the inputs were taken to be, with control totals and assumptions. It gives lines, and never a member's details
 * @param warnings those from reading, less any that are dismissed
 * @param dismissed the codes of warnings that the study has settled
 */
public record Provenance(
        List<InputFile> files,
        List<String> settings,
        List<String> dataReport,
        List<Warning> warnings,
        List<String> dismissed) {
    public record InputFile(String name, String sha256) {}

    public Provenance {
        files = List.copyOf(files);
        settings = List.copyOf(settings);
        dataReport = List.copyOf(dataReport);
        dismissed = List.copyOf(dismissed);
        warnings = without(dismissed, warnings);
    }

    /** With nothing to warn of. */
    public Provenance(List<InputFile> files, List<String> settings, List<String> dataReport) {
        this(files, settings, dataReport, List.of(), List.of());
    }

    /** With some more warnings, unless they are dismissed. */
    public Provenance warning(List<Warning> later) {
        return new Provenance(
                files,
                settings,
                dataReport,
                Stream.concat(warnings.stream(), later.stream()).toList(),
                dismissed);
    }

    private static List<Warning> without(List<String> codes, List<Warning> warnings) {
        return warnings.stream()
                .filter(warning -> !codes.contains(warning.code()))
                .toList();
    }
}
