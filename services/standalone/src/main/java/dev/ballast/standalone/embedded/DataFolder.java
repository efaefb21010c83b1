package dev.ballast.standalone.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.ballast.standalone.CommandFailedException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.Utils;

/** Where a platform keeps its data. One process holds it at a time, by a lock that the system frees if it is killed. */
public final class DataFolder implements AutoCloseable {
    private static final String LOCK = "ballast.lock";
    /** Present until the first start has finished, so that one cut short is begun afresh. */
    private static final String UNFINISHED = "unfinished-first-start";

    private static final String TEMPORARY = "ballast-run-";

    private final Path root;
    private final FileChannel lock;
    private final boolean temporary;

    private DataFolder(Path root, FileChannel lock, boolean temporary) {
        this.root = root;
        this.lock = lock;
        this.temporary = temporary;
    }

    /** A folder that is kept. It must be new, empty, or one that Ballast made. */
    public static DataFolder open(Path folder) throws IOException {
        if (Files.exists(folder)
                && !Files.exists(folder.resolve(LOCK))
                && (!Files.isDirectory(folder) || !list(folder).isEmpty())) {
            throw CommandFailedException.badInput(
                    folder + " holds files that are not Ballast's. Give --data a new or empty folder.");
        }
        Path root = Files.createDirectories(folder).toRealPath();
        FileChannel lock = tryLock(root)
                .orElseThrow(() -> CommandFailedException.of("The data folder " + root + " is in use by another Ballast"
                        + holder(root) + ". Stop that one, or give --data another folder."));
        return new DataFolder(root, lock, false).prepared();
    }

    /** A folder that is deleted on closing. Any that a killed run left behind go first. */
    public static DataFolder temporary() throws IOException {
        Path root = Files.createTempDirectory(TEMPORARY).toRealPath();
        for (Path other : list(requireNonNull(root.getParent()))) {
            if (String.valueOf(other.getFileName()).startsWith(TEMPORARY) && !other.equals(root)) {
                removeIfAbandoned(other, root);
            }
        }
        return new DataFolder(root, tryLock(root).orElseThrow(), true).prepared();
    }

    Path kafka() {
        return root.resolve("kafka");
    }

    Path postgres() {
        return root.resolve("postgres");
    }

    Path binaries() {
        return root.resolve("binaries");
    }

    Path uploads() {
        return root.resolve("uploads");
    }

    public Path log() {
        return root.resolve("ballast.log");
    }

    Path postgresLog() {
        return root.resolve("postgres.log");
    }

    boolean isTemporary() {
        return temporary;
    }

    void markStarted() throws IOException {
        Files.deleteIfExists(root.resolve(UNFINISHED));
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            if (temporary) {
                delete(root);
            }
        }
    }

    private DataFolder prepared() throws IOException {
        Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwx------"));
        lock.truncate(0)
                .write(ByteBuffer.wrap(
                        Long.toString(ProcessHandle.current().pid()).getBytes(UTF_8)));
        EmbeddedDatabase.stopLeftover(postgres());
        if (Files.exists(root.resolve(UNFINISHED))) {
            delete(kafka());
            delete(postgres());
        } else if (!Files.exists(postgres())) {
            Files.createFile(root.resolve(UNFINISHED));
        }
        return this;
    }

    private static void removeIfAbandoned(Path folder, Path ours) {
        try {
            // A lock file with no process id in it belongs to a run that is only just starting.
            if (Files.isSymbolicLink(folder)
                    || !Files.getOwner(folder).equals(Files.getOwner(ours))
                    || Files.size(folder.resolve(LOCK)) == 0) {
                return;
            }
            Optional<FileChannel> lock = tryLock(folder);
            if (lock.isPresent()) {
                DataFolder abandoned = new DataFolder(folder, lock.get(), true);
                EmbeddedDatabase.stopLeftover(abandoned.postgres());
                abandoned.close();
            }
        } catch (IOException e) {
            // Its owner is removing it at this moment, and tidying up must not stop a run.
        }
    }

    private static Optional<FileChannel> tryLock(Path root) throws IOException {
        FileChannel channel = FileChannel.open(root.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (channel.tryLock() != null) {
                return Optional.of(channel);
            }
        } catch (OverlappingFileLockException heldByThisProcess) {
            return Optional.empty();
        }
        channel.close();
        return Optional.empty();
    }

    private static String holder(Path root) {
        try {
            return " (process " + Long.parseLong(Files.readString(root.resolve(LOCK))) + ")";
        } catch (IOException | NumberFormatException notYetWritten) {
            return "";
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }

    private static void delete(Path folder) throws IOException {
        Utils.delete(folder.toFile());
    }
}
