package dev.ballast.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.domain.ContentHash;
import dev.ballast.domain.study.Study;
import dev.ballast.fixtures.StudyBuilder;
import dev.ballast.runtime.fixtures.Replica;
import dev.ballast.runtime.fixtures.TestDatabase;
import dev.ballast.stored.study.StudyCodec;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;

class ContentStoreIT {
    private final Replica replica = new Replica(TestDatabase.create());
    private final ContentStore content = replica.get(ContentStore.class);

    @Test
    void bytesAreKeptOnceUnderTheirSha256() {
        ContentHash hash = put("abc".getBytes(UTF_8));

        // The first example in FIPS 180-2.
        assertThat(hash.hex()).isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
        assertThat(put("abc".getBytes(UTF_8))).isEqualTo(hash);
        assertThat(replica.column("select hash from content.blobs")).containsExactly(hash.hex());
        assertThat(content.get(hash)).asString(UTF_8).isEqualTo("abc");
    }

    @Test
    void bytesGoWithATransactionThatIsRolledBack() {
        ContentHash hash = replica.get(Jdbi.class).inTransaction(transaction -> {
            ContentHash undone = content.put(transaction, new byte[] {1});
            transaction.rollback();
            return undone;
        });

        assertThatThrownBy(() -> content.get(hash))
                .isInstanceOf(StrayEventException.class)
                .hasMessageContaining(hash.hex());
    }

    @Test
    void aStudyComesBackWithItsBatchesAndIsFetchedOnlyOnce() {
        Study study = new StudyBuilder().simulating(2500, 10).build();
        ContentHash hash = put(StudyCodec.encode(study));

        assertThat(content.study(hash).study()).isEqualTo(study);
        replica.execute("delete from content.blobs");
        assertThat(content.study(hash).plan().size())
                .as("batches of up to 1,024")
                .isEqualTo(3);
    }

    @Test
    void aStudyThatWasMissingIsFoundOnceItIsThere() {
        byte[] stored = StudyCodec.encode(new StudyBuilder().build());
        assertThatThrownBy(() -> content.study(ContentHash.of(stored))).isInstanceOf(StrayEventException.class);

        assertThat(content.study(put(stored)).study().name()).isEqualTo("A test");
    }

    @Test
    void aFailedStatementDoesNotShowWhatItWasGiven() {
        Jdbi database = new Database().jdbi(replica.get(DataSource.class));

        assertThatThrownBy(() ->
                        database.useHandle(handle -> handle.execute("insert into nowhere values (?)", "born 1961")))
                .hasMessageContaining("nowhere")
                .hasMessageNotContaining("1961");
    }

    private ContentHash put(byte[] bytes) {
        return replica.get(Jdbi.class).inTransaction(transaction -> content.put(transaction, bytes));
    }
}
