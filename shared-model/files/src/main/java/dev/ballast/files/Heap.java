package dev.ballast.files;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.InvalidValueException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Java's memory. Reading that will not fit is refused early, since a full heap crawls for minutes before it fails. */
public final class Heap {
    public static final Heap JAVA = new Heap(Runtime.getRuntime().maxMemory(), Heap::inUse);

    private static final long GIBIBYTE = 1L << 30;
    private static final long WINDOW_MILLIS = 1500;
    private static final double MOSTLY_COLLECTING = 0.7, NEARLY_FULL = 0.95;

    /** The time, and how much of it has gone on collecting garbage, in milliseconds. */
    record Sample(long time, long collecting) {
        boolean isMostlyCollectingSince(Sample earlier) {
            return collecting - earlier.collecting > MOSTLY_COLLECTING * (time - earlier.time);
        }
    }

    private static volatile Sample last = sample();

    private final long size;
    private final LongSupplier used;

    /** In bytes. */
    public Heap(long size, LongSupplier used) {
        this.size = size;
        this.used = used;
    }

    /** Throws {@link InvalidValueException} unless so many more bytes can be held. */
    public void requireRoom(long bytes) {
        if (used.getAsLong() + bytes <= size) {
            return;
        }
        // What is in use includes garbage until it is collected.
        System.gc();
        long needed = used.getAsLong() + bytes;
        if (needed > size) {
            throw new InvalidValueException(
                    "Reading this may take " + mebibytes(needed) + " of memory, and Java can use " + mebibytes(size)
                            + ".",
                    remedy(needed));
        }
    }

    /** The reader's value, or a refusal of the file if memory runs out. */
    public <T> T reading(String file, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (OutOfMemoryError full) {
            throw exhausted(file);
        }
    }

    public BadInputException exhausted(String file) {
        return Place.of(file)
                .refuse("This needs more memory than the " + mebibytes(size) + " that Java can use.", remedy(size));
    }

    /**
     * For long loops, and cheap enough for every turn of one.
     *
     * @throws OutOfMemoryError if the heap is so full that collecting garbage has taken over
     */
    public static void requireProgress() {
        Sample earlier = last;
        if (System.currentTimeMillis() - earlier.time() >= WINDOW_MILLIS) {
            Sample now = sample();
            last = now;
            if (now.isMostlyCollectingSince(earlier) && isNearlyFull()) {
                throw new OutOfMemoryError("Collecting garbage takes most of the time, and frees little");
            }
        }
    }

    /** Twice the need, which leaves the collector room to work. */
    private static String remedy(long needed) {
        return "Give Java more, with BALLAST_JAVA_OPTS=-Xmx" + (2 * needed + GIBIBYTE - 1) / GIBIBYTE
                + "g, or remove what the study does not use.";
    }

    /** Of the largest pool, which is where lasting objects go, as it was after it was last collected. */
    private static boolean isNearlyFull() {
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .map(MemoryPoolMXBean::getCollectionUsage)
                .filter(Objects::nonNull)
                .max(Comparator.comparingLong(MemoryUsage::getMax))
                .filter(usage -> usage.getMax() > 0 && usage.getUsed() > NEARLY_FULL * usage.getMax())
                .isPresent();
    }

    private static Sample sample() {
        return new Sample(
                System.currentTimeMillis(),
                ManagementFactory.getGarbageCollectorMXBeans().stream()
                        .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                        .sum());
    }

    private static long inUse() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static String mebibytes(long bytes) {
        return Decimals.grouped(bytes >> 20) + " MiB";
    }
}
