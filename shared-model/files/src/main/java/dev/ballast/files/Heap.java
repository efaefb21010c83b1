package dev.ballast.files;

import dev.ballast.domain.Decimals;
import dev.ballast.domain.InvalidValueException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Java's memory. Reading that will not fit is refused early, since a full heap crawls for minutes before it fails. */
public final class Heap {
    /** Where lasting objects go. Once it is full, every collection is of the whole heap, however much else is free. */
    private static final Optional<MemoryPoolMXBean> LARGEST_POOL = ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP && pool.getUsage().getMax() > 0)
            .max(Comparator.comparingLong(pool -> pool.getUsage().getMax()));

    public static final Heap JAVA = new Heap(
            LARGEST_POOL.map(pool -> pool.getUsage().getMax()).orElseGet(Runtime.getRuntime()::maxMemory), Heap::inUse);

    private static final long GIBIBYTE = 1L << 30;
    private static final long MILLIS_BETWEEN_LOOKS = 500;
    private static final double NEARLY_FULL = 0.95;

    private static volatile long lastLook = System.currentTimeMillis();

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
     * @throws OutOfMemoryError if a collection leaves the heap nearly full
     */
    public static void requireProgress() {
        long now = System.currentTimeMillis();
        if (Math.abs(now - lastLook) >= MILLIS_BETWEEN_LOOKS) {
            lastLook = now;
            JAVA.requireNotFull(Heap::leftByLastCollection);
        }
    }

    void requireNotFull(LongSupplier leftByLastCollection) {
        if (leftByLastCollection.getAsLong() > NEARLY_FULL * size) {
            // That collection may have been long ago, during other work.
            System.gc();
            if (leftByLastCollection.getAsLong() > NEARLY_FULL * size) {
                throw new OutOfMemoryError("Collecting garbage frees too little");
            }
        }
    }

    /** Twice the need, which leaves the collector room to work. */
    private static String remedy(long needed) {
        return "Give Java more, with BALLAST_JAVA_OPTS=-Xmx" + (2 * needed + GIBIBYTE - 1) / GIBIBYTE
                + "g, or remove what the study does not use.";
    }

    private static long leftByLastCollection() {
        return LARGEST_POOL
                .map(MemoryPoolMXBean::getCollectionUsage)
                .map(MemoryUsage::getUsed)
                .orElse(0L);
    }

    private static long inUse() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static String mebibytes(long bytes) {
        return Decimals.grouped(bytes >> 20) + " MiB";
    }
}
