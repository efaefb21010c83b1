package dev.ballast.standalone;

/** Hears how far a run has got. */
public interface Progress {
    Progress UNSEEN = (done, total) -> {};

    void batchesDone(int done, int total);
}
