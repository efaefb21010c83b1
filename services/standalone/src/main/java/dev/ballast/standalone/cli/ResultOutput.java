package dev.ballast.standalone.cli;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.result.Result;
import dev.ballast.report.export.Download;
import dev.ballast.report.layout.Rounding;
import dev.ballast.report.summary.Summary;
import dev.ballast.standalone.CommandFailedException;
import dev.ballast.stored.figures.Figures;
import dev.ballast.stored.result.ResultJson;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints a result's summary, and saves its files if asked to. */
final class ResultOutput {
    @Option(names = "--out", paramLabel = "DIR", description = "Saves the result's files in this folder.")
    private @Nullable Path folder;

    @Mixin
    private final Strictness strictness = new Strictness();

    Strictness strictness() {
        return strictness;
    }

    boolean isWanted() {
        return folder != null;
    }

    /** Finds out before a long run, not after it, that its files cannot be saved. */
    void prepare() {
        if (folder != null && !canWrite(folder)) {
            throw CommandFailedException.badInput(
                    "Files cannot be saved in " + folder + ". Give --out a folder that you can write to.");
        }
    }

    void deliver(byte[] resultJson, PrintWriter out, PrintWriter err) throws IOException {
        Result result = ResultJson.read(resultJson);
        strictness.refuseAny(result.warnings());
        out.print(Summary.of(result));
        out.flush();
        if (folder == null) {
            err.println("\nTo save all " + Decimals.grouped(Figures.of(result).size()) + " figures, add --out DIR.");
            return;
        }
        List<Download> files = Download.of(result);
        for (Download file : Download.values()) {
            if (files.contains(file)) {
                save(folder.resolve(file.fileName()), file == Download.RESULT ? resultJson : file.write(result));
            } else if (Files.exists(folder.resolve(file.fileName()))) {
                err.println("\n" + file.fileName() + " in " + folder + " is from another run, and was left as it is.");
            }
        }
        err.println("\nSaved "
                + Rounding.list(files.stream().map(Download::fileName).toList()) + " in " + folder + ".");
    }

    private static boolean canWrite(Path folder) {
        try {
            return Files.isWritable(Files.isDirectory(folder) ? folder : Files.createDirectories(folder));
        } catch (IOException e) {
            return false;
        }
    }

    /** Whole or not at all, so that an interruption never leaves half a file in place of an earlier result. */
    private static void save(Path file, byte[] content) throws IOException {
        Path partial = file.resolveSibling(file.getFileName() + ".partial");
        Files.move(Files.write(partial, content), file, StandardCopyOption.ATOMIC_MOVE);
    }
}
