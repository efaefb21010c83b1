package dev.ballast.standalone.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.ballast.domain.basis.Basis;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.domain.study.Study;
import dev.ballast.files.Place;
import dev.ballast.files.Wording;
import dev.ballast.files.members.Member;
import dev.ballast.liability.engine.members.Explanation;
import dev.ballast.standalone.CommandFailedException;
import dev.ballast.standalone.summary.MemberStatement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ballast explain}. */
@Command(name = "explain", description = "Shows how one member's liability is made up, year by year.")
final class ExplainCommand extends Subcommand {
    @Mixin
    private final StudyArguments arguments = new StudyArguments();

    @Option(
            names = "--member",
            required = true,
            paramLabel = "ID",
            description = "The member's id, or FILE:LINE for a row that has none.")
    private String wanted = "";

    @Option(names = "--basis", paramLabel = "NAME", description = "Default: the first.")
    private @Nullable String basisName;

    @Option(names = "--csv", description = "Prints the lines as CSV, to full precision.")
    private boolean csv;

    @Override
    void execute() {
        List<Member> found = new ArrayList<>();
        Study study = arguments
                .load(member -> {
                    if (isWanted(member) && member.count() > 0) {
                        found.add(member);
                    }
                })
                .study();
        if (!(study.model().scheme() instanceof MemberScheme scheme)) {
            throw CommandFailedException.badInput(
                    "This study has no members to explain. That needs a scheme of kind: members.");
        }
        if (found.isEmpty()) {
            throw CommandFailedException.badInput("There is no member " + Wording.quote(wanted)
                    + ". Give an id as the file writes it, or FILE:LINE.");
        }
        Basis basis = basis(scheme);
        List<MemberStatement> statements = found.stream()
                .map(member -> new MemberStatement(member, basis, Explanation.of(scheme, member.groups(), basis)))
                .toList();
        out().print(
                        csv
                                ? MemberStatement.csv(statements)
                                : statements.stream().map(MemberStatement::text).collect(joining("\n")));
    }

    private boolean isWanted(Member member) {
        Place place = member.place();
        return member.id().isEmpty()
                ? wanted.equals(place.file().replaceFirst(", sheet .*", "") + ":" + place.line())
                : member.id().equalsIgnoreCase(wanted);
    }

    private Basis basis(MemberScheme scheme) {
        String name = requireNonNullElse(basisName, scheme.funding().name());
        return scheme.bases().stream()
                .filter(basis -> basis.name().equals(name))
                .findFirst()
                .orElseThrow(() -> CommandFailedException.badInput("There is no basis " + Wording.quote(name) + ". "
                        + Wording.suggest(
                                name, scheme.bases().stream().map(Basis::name).toList())));
    }
}
