package dev.ballast.files.study;

import dev.ballast.domain.study.Study;
import java.util.Map;

/** A study that has been checked and resolved, with the bytes that it came from. */
public final class LoadedStudy {
    private final Study study;
    private final String fileName;
    private final byte[] source;
    private final Map<String, byte[]> files;

    LoadedStudy(Study study, String fileName, byte[] source, Map<String, byte[]> files) {
        this.study = study;
        this.fileName = fileName;
        this.source = source;
        this.files = files;
    }

    public Study study() {
        return study;
    }

    public String fileName() {
        return fileName;
    }

    /** The study file itself. */
    public byte[] source() {
        return source;
    }

    /** The files that it names, under the names that it gives them. */
    public Map<String, byte[]> files() {
        return files;
    }
}
