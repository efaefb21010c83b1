package dev.ballast.gateway.studies;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.domain.ContentHash;
import dev.ballast.gateway.Workspace;
import dev.ballast.gateway.books.Books;
import dev.ballast.gateway.runs.GatewayReplica;
import dev.ballast.runtime.ContentStore;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;

class EraserIT {
    private static final ContentHash PAYMENTS = ContentHash.of(GatewayReplica.PAYMENTS.getBytes(UTF_8));

    private final GatewayReplica gateway = new GatewayReplica();

    @Test
    void theSweepTakesOnlyBytesThatNothingHasReferredToForAnHour() {
        finishedRun();
        List<String> inUse = stored();
        assertThat(inUse)
                .as("the study file, its payments, the resolved study and the result")
                .hasSize(4);
        put("stray");
        gateway.execute("update content.blobs set added = now() - interval '61 minutes'");
        String recent = put("about to be named");
        gateway.execute("update content.blobs set added = now() - interval '59 minutes' where hash = ?", recent);

        gateway.get(Eraser.class).expire();

        assertThat(stored()).hasSize(5).containsAll(inUse).contains(recent);
    }

    @Test
    void erasingAFileTakesItsStudiesRunsUploadsAndBytes() {
        finishedRun();
        gateway.submit(GatewayReplica.onePayment("simulation.seed=2"));
        gateway.get(Drafts.class)
                .save(
                        Workspace.DEFAULT,
                        UUID.randomUUID(),
                        Map.of("renamed.csv", GatewayReplica.PAYMENTS.getBytes(UTF_8)));

        assertThat(gateway.get(Eraser.class).erase(Workspace.DEFAULT, PAYMENTS))
                .isEqualTo(new Eraser.Erased(2, 2, 0, 1));

        assertThat(stored()).isEmpty();
        assertThat(gateway.column("select name from gateway.draft_files")).isEmpty();
    }

    @Test
    void anErasedRunsDraftJournalsGoAndItsPostedOnesStay() {
        UUID run = finishedRun();
        journal(run, false);
        String posted = journal(run, true), ofAnotherRun = journal(UUID.randomUUID(), false);

        gateway.get(Eraser.class).erase(Workspace.DEFAULT, PAYMENTS);

        assertThat(gateway.column("select id from gateway.journals")).containsExactlyInAnyOrder(posted, ofAnotherRun);
    }

    @Test
    void anotherWorkspacesCopyKeepsTheBytes() {
        Workspace other = new Workspace("other");
        gateway.store(GatewayReplica.onePayment());
        ContentHash theirs = new ContentHash(gateway.get(Studies.class)
                .add(other, GatewayReplica.onePayment())
                .id());

        gateway.get(Eraser.class).erase(Workspace.DEFAULT, PAYMENTS);

        assertThat(gateway.get(Studies.class).find(Workspace.DEFAULT, theirs)).isEmpty();
        assertThat(gateway.get(Studies.class).find(other, theirs)).isPresent();
        assertThat(stored()).contains(theirs.hex(), PAYMENTS.hex());
    }

    @Test
    void oldRunsExpireButForOneThatAPostedJournalCameFrom() {
        gateway.set("ballast.retention", Optional.of(Duration.ofDays(30)));
        finishedRun("simulation.seed=2");
        UUID booked = finishedRun("simulation.seed=3");
        journal(booked, true);
        gateway.execute("update gateway.runs set finished = now() - interval '31 days'");
        UUID recent = finishedRun();
        gateway.execute("update gateway.studies set submitted = now() - interval '31 days'");

        gateway.get(Eraser.class).expire();

        assertThat(gateway.column("select id from gateway.runs"))
                .containsExactlyInAnyOrder(booked.toString(), recent.toString());
        assertThat(stored()).as("two files, two studies and two results").hasSize(6);
    }

    @Test
    void aResultStaysWhileAnotherRunOfItsStudyMayBeAboutToNameIt() {
        gateway.set("ballast.retention", Optional.of(Duration.ofDays(30)));
        finishedRun();
        List<String> before = stored();
        gateway.execute("update gateway.runs set finished = now() - interval '31 days'");
        UUID again = gateway.submit(GatewayReplica.onePayment());

        gateway.get(Eraser.class).expire();

        assertThat(gateway.column("select id from gateway.runs")).containsExactly(again.toString());
        assertThat(stored()).containsExactlyInAnyOrderElementsOf(before);
    }

    private UUID finishedRun(String... settings) {
        UUID run = gateway.submit(GatewayReplica.onePayment(settings));
        gateway.finishRuns();
        return run;
    }

    private String journal(UUID run, boolean posted) {
        return gateway.column(
                        """
                insert into gateway.journals (id, book, run, period_from, period_to, content, posted)
                values (gen_random_uuid(), ?, ?, '2021-12-31', '2022-12-31', '{}', case when ? then now() end) returning id""",
                        gateway.get(Books.class)
                                .open(Workspace.DEFAULT, "main", "USD")
                                .key(),
                        run,
                        posted)
                .get(0);
    }

    private String put(String text) {
        return gateway.get(Jdbi.class)
                .inTransaction(transaction -> gateway.get(ContentStore.class).put(transaction, text.getBytes(UTF_8)))
                .hex();
    }

    private List<String> stored() {
        return gateway.column("select hash from content.blobs");
    }
}
