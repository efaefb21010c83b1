package dev.ballast.gateway.studies;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.ballast.domain.ContentHash;
import dev.ballast.domain.InvalidValueException;
import dev.ballast.domain.Require;
import dev.ballast.domain.accounts.Accounting;
import dev.ballast.domain.study.Provenance;
import dev.ballast.domain.study.Study;
import dev.ballast.files.FileSource;
import dev.ballast.files.Place;
import dev.ballast.files.study.Assumption;
import dev.ballast.files.study.LoadedStudy;
import dev.ballast.files.study.StudyReader;
import dev.ballast.gateway.Page;
import dev.ballast.gateway.Workspace;
import dev.ballast.gateway.books.Book;
import dev.ballast.gateway.books.Books;
import dev.ballast.runtime.ContentStore;
import dev.ballast.solvers.StandardSolvers;
import dev.ballast.stored.study.StudyCodec;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Stores each study once, resolved, along with the files that it was read from. */
@Singleton
public final class Studies {
    /** What a study was read from. */
    public record Sources(String fileName, FileSource files, List<String> settings) {

        public List<Assumption> assumptions() {
            return Assumption.in(fileName, files.read(fileName), settings);
        }

        /** With some more settings, by path, in place of any earlier ones for those paths. */
        public LoadedStudy read(Map<String, String> changes) {
            return new StudyReader(new StandardSolvers())
                    .read(
                            fileName,
                            files.read(fileName),
                            files,
                            Stream.concat(
                                            settings.stream()
                                                    .filter(setting ->
                                                            !changes.containsKey(setting.split("=", 2)[0].strip())),
                                            changes.entrySet().stream()
                                                    .map(change -> change.getKey() + "=" + change.getValue()))
                                    .toList());
        }
    }

    private static final int SUBSTANCES_KEPT = 10_000;

    /** By id, the hash of each study without its remarks, which never changes. */
    private final Cache<ContentHash, ContentHash> substances =
            Caffeine.newBuilder().maximumSize(SUBSTANCES_KEPT).build();

    private final Jdbi database;
    private final ContentStore content;
    private final Books books;

    Studies(Jdbi database, ContentStore content, Books books) {
        this.books = books;
        this.database = database;
        this.content = content;
    }

    public StoredStudy add(Workspace workspace, LoadedStudy loaded) {
        ContentHash id = database.inTransaction(transaction -> {
            // In one order everywhere, so that two submissions that share files cannot deadlock.
            Stream.concat(Stream.of(loaded.source()), loaded.files().values().stream())
                    .sorted(Arrays::compare)
                    .forEach(file -> content.put(transaction, file));
            return add(transaction, workspace, withBookedActuals(workspace, loaded));
        });
        return find(workspace, id).orElseThrow();
    }

    /** Also for a study that was made from another, whose files are stored already. */
    public ContentHash add(Handle transaction, Workspace workspace, Study study) {
        ContentHash hash = content.put(transaction, StudyCodec.encode(study));
        transaction
                .createUpdate("""
                            insert into gateway.studies (workspace, id, name, valuation_date, scenarios, years, strategies)
                            values (:workspace, :id, :name, :date, :scenarios, :years, :strategies)
                            on conflict do nothing""")
                .bind("workspace", workspace.name())
                .bind("id", hash.hex())
                .bind("name", study.name())
                .bindByType("date", study.model().valuationDate(), LocalDate.class)
                .bind("scenarios", study.model().simulation().scenarios())
                .bind("years", study.model().simulation().years())
                .bind("strategies", study.strategies().size())
                .execute();
        study.provenance()
                .files()
                .forEach(file -> transaction.execute(
                        "insert into gateway.study_files values (?, ?, ?) on conflict do nothing",
                        workspace.name(),
                        hash.hex(),
                        file.sha256()));
        return hash;
    }

    public ContentHash add(Workspace workspace, Study study) {
        return database.inTransaction(transaction -> add(transaction, workspace, study));
    }

    public Study resolved(ContentHash id) {
        return content.study(id).study();
    }

    /**
     * Tells whether a stored study is this one. Ids will not tell, since an earlier release stored the same study in
     * another format, and so under another hash.
     */
    public Predicate<ContentHash> sameAs(Study study) {
        ContentHash wanted = substance(study);
        return id -> substances.get(id, unused -> substance(resolved(id))).equals(wanted);
    }

    private static ContentHash substance(Study study) {
        return ContentHash.of(StudyCodec.encode(withoutRemarks(study)));
    }

    /** Each release has its own words for what it read, and they change no figure. */
    private static Study withoutRemarks(Study study) {
        Provenance from = study.provenance();
        return study.with(
                new Provenance(from.files(), from.settings(), List.of()),
                study.workflow().variations().stream()
                        .map(Studies::withoutRemarks)
                        .toList());
    }

    public Sources sources(ContentHash id) {
        Provenance from = resolved(id).provenance();
        return new Sources(
                from.files().get(0).name(),
                name -> content.get(new ContentHash(from.files().stream()
                        .filter(file -> file.name().equals(name))
                        .findFirst()
                        .orElseThrow(() -> new InvalidValueException(
                                "The study was not stored with that file.", "Upload them together."))
                        .sha256())),
                from.settings());
    }

    public Optional<StoredStudy> find(Workspace workspace, ContentHash id) {
        return database.withHandle(handle -> handle.select(
                        "select * from gateway.studies where workspace = ? and id = ?", workspace.name(), id.hex())
                .map((row, context) -> read(row))
                .findOne());
    }

    public Page<StoredStudy> list(Workspace workspace, long before, int limit) {
        return Page.query(
                database,
                "select * from gateway.studies where workspace = ?",
                before,
                limit,
                Studies::read,
                workspace.name());
    }

    /** They become part of the study, so its result never depends on when it is run. */
    private Study withBookedActuals(Workspace workspace, LoadedStudy loaded) {
        Accounting terms = loaded.study().reporting().accounts();
        Optional<Book> book =
                Optional.ofNullable(terms).map(Accounting::book).flatMap(name -> books.find(workspace, name));
        if (terms == null || book.isEmpty()) {
            return loaded.study();
        }
        return new Place(loaded.fileName(), 0, "accounts.book").build(() -> {
            Require.that(
                    book.get().money().equals(terms.money()),
                    "That book is kept in %s.",
                    "Name another, or change the study's currency.",
                    book.get().currency());
            return loaded.study().with(terms.with(books.actuals(book.get())));
        });
    }

    private static StoredStudy read(ResultSet row) throws SQLException {
        return new StoredStudy(
                row.getString("id"),
                row.getString("name"),
                row.getObject("valuation_date", LocalDate.class),
                row.getInt("scenarios"),
                row.getInt("years"),
                row.getInt("strategies"),
                row.getObject("submitted", OffsetDateTime.class).toInstant(),
                null);
    }
}
