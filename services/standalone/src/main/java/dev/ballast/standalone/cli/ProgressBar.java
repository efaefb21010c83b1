package dev.ballast.standalone.cli;

import dev.ballast.standalone.Progress;
import java.io.PrintWriter;

/** Redraws one line on a terminal. Anywhere else it prints a line for each quarter. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final int WIDTH = 30;

    private final PrintWriter err;
    /** The launcher says whether standard error is a terminal, which Java cannot tell. */
    private final boolean terminal = Boolean.getBoolean("ballast.terminal");

    private int shown = -1;

    ProgressBar(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void batchesDone(int done, int total) {
        int percent = (int) (100L * done / total);
        int step = terminal ? percent : percent / 25;
        if (step == shown) {
            return;
        }
        shown = step;
        if (terminal) {
            int filled = WIDTH * percent / 100;
            err.print("\r[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + percent + "%");
            err.flush();
        } else {
            err.println("Simulating: " + percent + "%");
        }
    }

    @Override
    public void close() {
        err.print(terminal ? "\r" + " ".repeat(WIDTH + 8) + "\r" : "");
        err.flush();
    }
}
