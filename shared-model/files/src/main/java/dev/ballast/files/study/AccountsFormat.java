package dev.ballast.files.study;

import dev.ballast.domain.Require;
import dev.ballast.domain.accounts.Accounting;
import dev.ballast.domain.accounts.Ceiling;
import dev.ballast.domain.accounts.Deferral;
import dev.ballast.domain.accounts.Standard;
import dev.ballast.domain.basis.Basis;
import dev.ballast.domain.basis.Financial;
import dev.ballast.domain.basis.FundingMethod;
import dev.ballast.domain.books.Actuals;
import dev.ballast.domain.books.BookName;
import dev.ballast.domain.books.Money;
import dev.ballast.domain.economy.Economy;
import dev.ballast.domain.fund.Opening;
import dev.ballast.domain.scheme.CashFlowScheme;
import dev.ballast.domain.scheme.Curve;
import dev.ballast.domain.scheme.MemberScheme;
import dev.ballast.domain.scheme.Scheme;
import dev.ballast.domain.study.Study;
import dev.ballast.files.BadInputException;
import dev.ballast.files.Wording;
import dev.ballast.files.books.ActualsFile;
import dev.ballast.files.shape.Fields;
import dev.ballast.files.shape.Key;
import dev.ballast.files.shape.MoneyKind;
import dev.ballast.files.shape.NumberShapes;
import dev.ballast.files.shape.Shape;
import dev.ballast.files.shape.Shapes;
import dev.ballast.files.table.DateOrder;
import dev.ballast.files.yaml.Node;
import dev.ballast.files.yaml.Setting;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The study's {@code accounts}. The opening valuation is the study's scheme read again, with what was different then. */
final class AccountsFormat {

    static final String NAME = "accounts";

    /** Reads the scheme of a study. */
    interface SchemeReader {
        Scheme read(Node study);
    }

    private static final Pattern EARLIER = Pattern.compile("(economy|scheme)(\\..+)?");
    private static final Pattern RULES = Pattern.compile("scheme\\.benefits(\\..+)?");
    private static final Shape<Double> YEARS = NumberShapes.above(0, 100);

    private static final Key<Double> SCALE =
            Key.optional("scale", NumberShapes.POSITIVE, "What 1 stands for, such as 1000.");
    private static final Key<Standard> STANDARD =
            Key.required("standard", Shapes.choice(Standard.class), "The rules to report under.");
    private static final Key<String> BOOK = Key.optional(
            "book", Shapes.TEXT.map(BookName::checked), "Where a server keeps this scheme's actuals and journals.");
    private static final Key<String> BASIS = Key.optional(
                    "basis", Shapes.TEXT, "For a scheme of members: the basis to use. The default is accounting.")
            .orElse("accounting");
    private static final Key<Double> PAST_SERVICE = Key.optional(
                    "past_service_cost",
                    NumberShapes.SIGNED_MONEY,
                    "Any that was worked out elsewhere, and is in the closing valuation.")
            .orElse(0.0);
    private static final Key<Double> SENSITIVITY = Key.optional(
                    "sensitivity", NumberShapes.above(0, 0.05), "The change in each rate whose effect is disclosed.")
            .orElse(0.005);
    private static final Key<Double> CEILING = Key.optional(
                    "asset_ceiling",
                    NumberShapes.MONEY,
                    "The most surplus that the sponsor can recover. The default is all of it.")
            .orElse(Ceiling.NONE.recoverable());
    private static final Key<Double> MINIMUM_FUNDING = Key.optional(
                    "minimum_funding",
                    NumberShapes.MONEY,
                    "The value of deficit contributions still to pay, for IFRIC 14.")
            .orElse(0.0);
    private static final Key<Double> EXPECTED_RETURN = Key.optional(
            "expected_return",
            NumberShapes.RATE,
            "For ASC 715: the long-term return on assets expected from this date.");
    private static final Key<Double> AMORTIZATION =
            Key.optional("amortization_years", YEARS, "For ASC 715: the actives' average remaining service.");
    private static final Key<DateOrder> DATE_ORDER = Key.optional(
            "date_order", Shapes.choice(DateOrder.class), "Needed only where no date in the file settles it.");

    private static final Key<LocalDate> DATE = Key.required("date", Shapes.DATE, "The last balance-sheet date.");
    private static final Key<BigDecimal> ASSETS =
            Key.required("assets", MoneyKind.ASSETS.of(NumberShapes.EXACT), "The fund's value then.");
    private static final Key<Map<String, Node>> SET = Key.required(
            "set",
            Shapes.ANYTHING.byName(),
            "What was different then, by dotted path, as in { scheme.members: last-year.csv }.");
    private static final Key<Double> NET_LOSS = Key.optional(
                    "net_loss", NumberShapes.SIGNED_MONEY, "For ASC 715: not yet amortized then. A gain is negative.")
            .orElse(0.0);
    private static final Key<List<Deferral.Layer>> PRIOR_SERVICE = Key.optional(
                    "prior_service", layer().list(), "For ASC 715: each amendment not yet amortized then.")
            .orElse(List.of());

    private final StudyContext context;
    private final Money money;
    private final Key<Curve> discount;

    /** Left as written at first, because a dated file must be checked against the opening date. */
    private final Key<Node> openingDiscount;

    private final Key<Fields> opening;
    private final Key<List<Actuals>> actuals;

    /** The economy is the closing one, which only a closing curve may name. */
    AccountsFormat(StudyContext context, Optional<Economy> economy) {
        this.context = context;
        money = new Money(context.currency().orElse("XXX"));
        discount = Key.optional(
                "discount",
                new YearlyFormats(context, context.valuationDate(), economy).discountCurve(),
                "The yields on high-quality corporate bonds. The default is the basis's own discount.");
        openingDiscount = Key.optional(
                "discount", Shape.of(node -> node, openingCurve(Optional.empty())::schema), "The same yields then.");
        opening = Key.required(
                "opening",
                Shapes.mapping(
                        List.of(
                                DATE,
                                ASSETS,
                                SET,
                                openingDiscount,
                                CEILING,
                                MINIMUM_FUNDING,
                                EXPECTED_RETURN,
                                NET_LOSS,
                                PRIOR_SERVICE),
                        fields -> fields),
                "The start of the period.");
        Shape<Actuals> file = StudyFiles.orFileName(context.files()
                .table(
                        List.of(DATE_ORDER, SCALE),
                        (table, fields) -> ActualsFile.read(
                                table,
                                money,
                                new ActualsFile.Options(fields.find(DATE_ORDER), fields.find(SCALE)),
                                context.files().notes())));
        actuals = Key.optional(
                        "actuals",
                        Shapes.either(node -> node instanceof Node.Mapping, file.map(List::of), file.oneOrMore()),
                        "A file of what was really paid, or a list of them.")
                .orElse(List.of());
    }

    Key<Fields> key() {
        return Key.optional(
                NAME,
                Shapes.mapping(
                        List.of(
                                STANDARD,
                                BOOK,
                                BASIS,
                                discount,
                                opening,
                                actuals,
                                PAST_SERVICE,
                                CEILING,
                                MINIMUM_FUNDING,
                                EXPECTED_RETURN,
                                AMORTIZATION,
                                SENSITIVITY,
                                JournalFormat.CHART,
                                JournalFormat.JOURNAL),
                        fields -> fields),
                "The sponsor's accounts for the period that ends on the valuation date.");
    }

    /** Takes what the key read, once the rest of the study is known to be sound. */
    Accounting read(Fields fields, Node.Mapping document, Study study, SchemeReader reader) {
        return fields.place().build(() -> {
            Require.that(
                    context.valuationDate().isPresent() && context.currency().isPresent(),
                    "Accounts need a valuation date and a currency.",
                    "Add valuation_date and currency at the top of the study.");
            Fields then = fields.get(opening);
            Map<String, Node> changes = then.get(SET);
            Node.Scalar date =
                    new Node.Scalar(then.placeOf(DATE), then.get(DATE).toString());
            Optional<Curve> curve = fields.find(discount);
            Require.that(
                    curve.isPresent() == then.isWritten(openingDiscount),
                    "Only one end of the period has a discount of its own.",
                    "Give discount at both, or at neither.");
            Optional<Curve> openingCurve = then.find(openingDiscount)
                    .map(written -> openingCurve(Optional.of(then.get(DATE))).read(written));

            Scheme earlier = changed(document.with("valuation_date", date), changes, EARLIER, reader);
            Require.that(
                    earlier.getClass() == study.model().scheme().getClass(),
                    "The scheme was of another kind on the opening date.",
                    "Use one kind for both.");
            boolean amended = changes.keySet().stream().anyMatch(RULES.asMatchPredicate());
            return new Accounting(
                    fields.get(STANDARD),
                    fields.find(BOOK).orElse(null),
                    money,
                    day(
                            then,
                            then.get(DATE),
                            valued(earlier, fields, openingCurve),
                            then.placeOf(ASSETS).build(() -> money.exact(then.get(ASSETS)))),
                    day(
                            fields,
                            context.valuationDate().orElseThrow(),
                            valued(study.model().scheme(), fields, curve),
                            closingAssets(study)),
                    amended ? valued(changed(document, changes, RULES, reader), fields, curve) : null,
                    fields.get(PAST_SERVICE),
                    fields.get(actuals).stream()
                            .reduce(Actuals.NONE, Actuals::and)
                            .requireSoundSigns(),
                    fields.get(STANDARD).defers() ? deferral(fields, then) : Deferral.NONE,
                    fields.get(SENSITIVITY),
                    fields.get(JournalFormat.CHART),
                    fields.get(JournalFormat.JOURNAL));
        });
    }

    private Shape<Curve> openingCurve(Optional<LocalDate> date) {
        return new YearlyFormats(context, date, Optional.empty()).ownCurve();
    }

    private static Accounting.Day day(Fields fields, LocalDate date, Scheme scheme, BigDecimal assets) {
        Require.that(assets.signum() >= 0, "The assets on %s are negative.", "Give zero or more.", date);
        return new Accounting.Day(date, scheme, assets, new Ceiling(fields.get(CEILING), fields.get(MINIMUM_FUNDING)));
    }

    private BigDecimal closingAssets(Study study) {
        List<Opening> stated = study.strategies().stream()
                .map(each -> each.fund().opening())
                .distinct()
                .toList();
        Require.that(
                stated.size() == 1 && stated.get(0) instanceof Opening.Assets,
                "Accounts need the fund's value on the valuation date.",
                "Give fund.opening_assets, the same for every strategy.");
        return money.rounded(stated.get(0).assets(0));
    }

    private static Scheme changed(
            Node.Mapping document, Map<String, Node> changes, Pattern applied, SchemeReader reader) {
        Node changed = document;
        for (Map.Entry<String, Node> change : changes.entrySet()) {
            if (!EARLIER.matcher(change.getKey()).matches()) {
                throw change.getValue()
                        .place()
                        .refuse(
                                "The opening valuation cannot change " + Wording.quote(change.getKey()) + ".",
                                "Change keys under scheme or economy.");
            }
            if (applied.matcher(change.getKey()).matches()) {
                changed = Setting.apply(change.getKey(), change.getValue(), changed);
            }
        }
        try {
            return reader.read(changed);
        } catch (BadInputException refusal) {
            throw refusal.saying("This is with the changes under accounts.opening.");
        }
    }

    /** The scheme on the accounting basis alone, by projected unit credit whatever the basis says. */
    private static Scheme valued(Scheme scheme, Fields fields, Optional<Curve> bonds) {
        if (scheme instanceof CashFlowScheme flows) {
            return flows.discountedAt(bonds.orElse(flows.discount()).asCorporate());
        }
        Require.that(
                scheme instanceof MemberScheme,
                "Accounts need a scheme of members or of cash flows.",
                "Use one of those kinds, or leave accounts out.");
        MemberScheme members = (MemberScheme) scheme;
        String name = fields.get(BASIS);
        List<String> names = members.bases().stream().map(Basis::name).toList();
        if (!names.contains(name) && (fields.isWritten(BASIS) || bonds.isEmpty())) {
            throw fields.placeOf(BASIS)
                    .refuse(
                            "There is no basis called " + Wording.quote(name) + ".",
                            "Set accounts.basis to one of: " + String.join(", ", names) + ".");
        }
        Basis basis = members.bases().get(Math.max(0, names.indexOf(name)));
        Financial rates = basis.financial();
        Require.that(
                bonds.isPresent() || rates.beforeRetirement().equals(rates.afterRetirement()),
                "The basis %s discounts at one rate before retirement and another after it.",
                "Give it one curve, or give accounts.discount.",
                basis.name());
        return members.on(new Basis(
                basis.name(),
                FundingMethod.PROJECTED_UNIT,
                rates.discountedAt(bonds.orElse(rates.afterRetirement()).asCorporate()),
                basis.demographic()));
    }

    private static Deferral deferral(Fields now, Fields then) {
        Require.that(
                now.isWritten(EXPECTED_RETURN) && now.isWritten(AMORTIZATION),
                "ASC 715 needs an expected return and a period of amortization.",
                "Add expected_return and amortization_years.");
        return new Deferral(
                then.find(EXPECTED_RETURN).orElse(now.get(EXPECTED_RETURN)),
                now.get(EXPECTED_RETURN),
                now.get(AMORTIZATION),
                then.get(NET_LOSS),
                then.get(PRIOR_SERVICE));
    }

    private static Shape<Deferral.Layer> layer() {
        Key<Double> amount =
                Key.required("amount", NumberShapes.SIGNED_MONEY, "Still to amortize. A credit is negative.");
        Key<Double> years = Key.required("years", YEARS, "Left to do it in.");
        return Shapes.mapping(
                List.of(amount, years), fields -> new Deferral.Layer(fields.get(amount), fields.get(years)));
    }
}
