package dev.ballast.runtime;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.ballast.domain.ContentHash;
import dev.ballast.domain.batch.BatchPlan;
import dev.ballast.domain.study.Study;
import dev.ballast.stored.study.StudyCodec;
import jakarta.inject.Singleton;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Immutable inputs and results, each under the hash of its bytes. Events carry the hash and never the content. */
@Singleton
public final class ContentStore {
    static final int STUDIES_KEPT = 64;

    private final Jdbi database;
    private final Cache<ContentHash, PlannedStudy> studies =
            Caffeine.newBuilder().maximumSize(STUDIES_KEPT).build();

    public record PlannedStudy(Study study, BatchPlan plan) {}

    ContentStore(Jdbi database) {
        this.database = database;
    }

    public ContentHash put(Handle transaction, byte[] content) {
        ContentHash hash = ContentHash.of(content);
        transaction.execute(
                "insert into content.blobs (hash, content) values (?, ?) on conflict do nothing", hash.hex(), content);
        return hash;
    }

    public byte[] get(ContentHash hash) {
        return database.withHandle(
                        handle -> handle.select("select content from content.blobs where hash = ?", hash.hex())
                                .mapTo(byte[].class)
                                .findOne())
                .orElseThrow(() -> new StrayEventException("The content store holds nothing under " + hash + "."));
    }

    public PlannedStudy study(ContentHash hash) {
        return studies.get(hash, unused -> {
            Study study = StudyCodec.decode(get(hash));
            return new PlannedStudy(study, BatchPlan.of(study));
        });
    }
}
