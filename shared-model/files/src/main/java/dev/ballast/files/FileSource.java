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

    /** The files that came with a study, and nothing else, whatever a name may look like. */
    static FileSource uploaded(Map<String, byte[]> files) {
        return new UploadedSource(files);
    }
}
