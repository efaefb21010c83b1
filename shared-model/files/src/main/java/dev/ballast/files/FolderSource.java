package dev.ballast.files;

import static java.util.Objects.requireNonNull;

import dev.ballast.domain.InvalidValueException;
import dev.ballast.domain.Require;
import dev.ballast.domain.study.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Files on this computer, relative to a folder. */
record FolderSource(Path folder) implements FileSource {
    @Override
    public byte[] read(String name) {
        try {
            Path file = folder.resolve(name);
            if (!Files.exists(file)) {
                throw new InvalidValueException("There is no file " + Wording.quote(name) + ".", advice(file));
            }
            Require.that(Files.isRegularFile(file), "%s is not a file.", "Name the file itself.", Wording.quote(name));
            Require.that(
                    Files.size(file) <= Limits.UPLOAD_BYTES,
                    "%s is larger than the limit of %s MiB.",
                    "Remove what the study does not use.",
                    Wording.quote(name),
                    Limits.UPLOAD_BYTES >> 20);
            Heap.JAVA.requireRoom(Files.size(file));
            return Files.readAllBytes(file);
        } catch (IOException | InvalidPathException e) {
            throw new InvalidValueException(
                    Wording.quote(name) + " cannot be read.", "Check its name, and that you may open it.");
        }
    }

    private static String advice(Path missing) throws IOException {
        Path parent = requireNonNull(missing.toAbsolutePath().normalize().getParent());
        String lookedIn = "Ballast looked in " + parent + ".";
        if (!Files.isDirectory(parent)) {
            return lookedIn + " Check the folder's name.";
        }
        try (Stream<Path> siblings = Files.list(parent)) {
            List<String> names = siblings.map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
            return Wording.nearest(String.valueOf(missing.getFileName()), names)
                    .map(near -> lookedIn + " Did you mean " + Wording.quote(near) + "?")
                    .orElse(lookedIn + " Put it there, or correct the name.");
        }
    }
}
