package dev.ballast.files;

import java.nio.file.Path;
import java.util.Map;

/** Supplies the files that a study names. */
public interface FileSource {
    /**
     * The whole of a file.
     *
     * @throws InvalidValueException if there is no such file, or it cannot be read
     */
    byte[] read(String name);

    /** Files on this computer, relative to a folder. */
    static FileSource inFolder(Path folder) {
        return new FolderSource(folder);
    }

    /** A file on this computer, as the command line names it. */
    static byte[] named(String file) {
        return Place.of(file).build(() -> inFolder(Path.of("")).read(file));
    }

    /** The files that came with a study, and nothing else, whatever a name may look like. */
    static FileSource uploaded(Map<String, byte[]> files) {
        return new UploadedSource(files);
    }
}
