package dev.ballast.system.direct;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** One scheme's members, written as some administrator might. It knows which answers about the file are true. */
final class CensusLayout {
    /** Pensions are a year's, and divide exactly into months and weeks. */
    private record Person(
            String id, String status, String sex, String born, int salary, int pre97, int post97, String died) {}

    private record Line(Person person, String tranche) {}

    private record Field(String group, String name, String unit, Function<Line, Object> cell) {}

    private enum Form {
        WIDE,
        MERGED,
        LONG,
        BY_STATUS
    }

    private enum Told {
        HEADING,
        UNITS_ROW,
        TITLE,
        VAGUELY,
        COLUMN
    }

    private enum Gmp {
        NONE,
        ON_TOP,
        INCLUDED
    }

    private static final Pattern FREQUENCY = Pattern.compile("([^:]+): (\\w+ly)");
    private static final int GMP = 312;
    private static final List<Person> LIVING = List.of(
            new Person("A1", "Active", "F", "1976-04-23", 42_000, 1560, 7800, ""),
            new Person("A2", "Active", "M", "1969-11-15", 61_500, 4680, 12_480, ""),
            new Person("D1", "Deferred", "M", "1971-01-25", 0, 936, 3120, ""),
            new Person("D2", "Deferred", "F", "1966-08-19", 0, 2340, 1716, ""),
            new Person("P1", "Pensioner", "M", "1950-06-21", 0, 9360, 6240, ""),
            new Person("P2", "Pensioner", "F", "1944-02-14", 0, 5148, 780, ""),
            new Person("W1", "Dependant", "F", "1941-12-30", 0, 2808, 468, ""));
    private static final Person DEAD = new Person("P3", "Pensioner", "M", "1939-03-17", 0, 7020, 1092, "2025-07-19");

    private final Random random;
    private final Form form;
    private final Told periodTold, scaleTold;
    private final Gmp gmp;
    private final int timesAYear, scale;
    private final boolean isWorkbook, bySheet, hasDeaths;

    CensusLayout(long seed) {
        random = new Random(new Random(seed).nextLong());
        form = any(Form.values());
        timesAYear = any(1, 1, 12, 52);
        scale = any(1, 1, 1000);
        periodTold =
                any(Told.HEADING, Told.HEADING, Told.UNITS_ROW, Told.UNITS_ROW, Told.TITLE, Told.VAGUELY, Told.COLUMN);
        scaleTold = any(Told.HEADING, Told.HEADING, Told.UNITS_ROW, Told.TITLE, Told.COLUMN);
        gmp = form == Form.WIDE || form == Form.MERGED
                ? any(Gmp.NONE, Gmp.NONE, Gmp.NONE, Gmp.ON_TOP, Gmp.INCLUDED)
                : Gmp.NONE;
        isWorkbook = random.nextBoolean();
        bySheet = isWorkbook && form != Form.BY_STATUS && random.nextBoolean();
        hasDeaths = random.nextInt(4) == 0;
    }

    /** The same members under the manual's own headings. */
    static byte[] plain() {
        return LIVING.stream()
                .map(person -> Stream.of(
                                person.id,
                                person.status,
                                person.sex,
                                person.born,
                                person.salary,
                                person.pre97,
                                person.post97)
                        .map(String::valueOf)
                        .collect(joining(",")))
                .collect(joining("\n", "id,status,sex,date_of_birth,salary,pension_pre97,pension_post97\n", "\n"))
                .getBytes(UTF_8);
    }

    /** Takes a line that a refusal offers, with the condition after it. */
    boolean isTrue(String answer) {
        if (answer.startsWith("frequency:")) {
            String pensions = timesAYear == 1 ? "yearly" : period();
            return FREQUENCY
                    .matcher(answer)
                    .results()
                    .allMatch(entry -> entry.group(2).equals(entry.group(1).contains("alary") ? "yearly" : pensions));
        }
        if (answer.startsWith("unit:")) {
            return answer.endsWith(scale == 1 ? "as written" : "stands for " + scale);
        }
        if (answer.contains("GMP")) {
            return gmp == Gmp.ON_TOP ? answer.contains("in pre97 is the sum") : answer.startsWith("ignore:");
        }
        return answer.startsWith("columns: { frequency") && periodTold == Told.COLUMN;
    }

    byte[] write() throws IOException {
        List<Field> fields = fields();
        List<Line> lines = new ArrayList<>(Stream.concat(LIVING.stream(), hasDeaths ? Stream.of(DEAD) : Stream.empty())
                .flatMap(person -> (form == Form.LONG ? Stream.of("Pre 97", "Post 97") : Stream.of(""))
                        .map(tranche -> new Line(person, tranche)))
                .toList());
        Collections.shuffle(lines, random);
        Map<String, List<List<Object>>> sheets = new TreeMap<>();
        for (Line line : lines) {
            sheets.computeIfAbsent(bySheet ? line.person.status + "s" : "Data", unused -> top(fields))
                    .add(fields.stream().map(field -> field.cell.apply(line)).toList());
        }
        return isWorkbook ? workbook(sheets) : text(sheets.get("Data"), any(",", ";", "\t"));
    }

    private List<Field> fields() {
        List<List<Field>> blocks = new ArrayList<>(List.of(
                field(any("Sex", "Gender", "Geschlecht"), line -> line.person.sex),
                field(any("Date of birth", "DOB", "Geburtsdatum"), line -> line.person.born),
                List.of(money("", any("Salary", "Annual salary"), false, line -> line.person.salary)),
                pensions()));
        Map<Boolean, List<List<Field>>> optional = Stream.of(
                        Map.entry(!bySheet, field(any("Status", "Member status"), line -> line.person.status)),
                        Map.entry(form == Form.LONG, field(any("Tranche", "Element"), Line::tranche)),
                        Map.entry(hasDeaths, field("Date of death", line -> line.person.died)),
                        Map.entry(
                                periodTold == Told.COLUMN,
                                field(any("Pension period", "Pension frequency"), line -> period())),
                        Map.entry(scale > 1 && scaleTold == Told.COLUMN, field("Units", line -> "thousands")),
                        Map.entry(random.nextBoolean(), field("Surname", line -> "Name " + line.person.id)),
                        Map.entry(random.nextBoolean(), field("Cost centre", line -> line.person.pre97 % 97)))
                .collect(Collectors.partitioningBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
        blocks.addAll(optional.get(true));
        Collections.shuffle(blocks, random);
        blocks.add(0, field(any("Member ID", "Ref", "Employee number"), line -> line.person.id));
        return blocks.stream().flatMap(List::stream).toList();
    }

    private List<Field> pensions() {
        String noun = any("Pension", "Benefit", "Current pension");
        if (form == Form.LONG) {
            return List.of(money(
                    "", noun, true, line -> line.tranche.startsWith("Pre") ? line.person.pre97 : line.person.post97));
        }
        Map<String, Function<Line, Integer>> parts = new LinkedHashMap<>();
        parts.put(any("Pre97", "pre-97"), line -> line.person.pre97 - (gmp == Gmp.ON_TOP ? GMP : 0));
        parts.put(any("Post97", "post 97"), line -> line.person.post97);
        if (gmp != Gmp.NONE) {
            parts.put("GMP", line -> GMP);
        }
        if (form != Form.BY_STATUS && random.nextInt(3) == 0) {
            parts.put("Total", line -> line.person.pre97 + line.person.post97);
        }
        List<Field> fields = new ArrayList<>();
        parts.forEach((part, amount) -> {
            if (form == Form.BY_STATUS) {
                Map<String, String> statuses = new TreeMap<>(Map.of(
                        "Accrued pension ",
                        "Active",
                        "Deferred pension ",
                        "Deferred",
                        "Pension in payment ",
                        "Pensioner|Dependant"));
                statuses.forEach((name, whose) -> fields.add(money(
                        "", name + part, true, line -> line.person.status.matches(whose) ? amount.apply(line) : 0)));
            } else {
                fields.add(
                        form == Form.MERGED
                                ? money(noun, part, true, amount)
                                : money("", noun + " " + part, true, amount));
            }
        });
        return fields;
    }

    private Field money(String group, String name, boolean isPension, Function<Line, Integer> yearly) {
        int times = isPension ? timesAYear : 1;
        String before = times > 1 && periodTold == Told.HEADING ? period() + " " : "";
        String after = scale > 1 && scaleTold == Told.HEADING ? " (£000)" : "";
        String unit = (scale > 1 && scaleTold == Told.UNITS_ROW ? "£000 " : "")
                + (isPension && periodTold == Told.UNITS_ROW ? per() : "");
        return new Field(
                group.isEmpty() ? "" : before + group + after,
                group.isEmpty() ? before + name + after : name,
                unit.strip(),
                line -> yearly.apply(line) == 0
                        ? ""
                        : new BigDecimal(yearly.apply(line))
                                .divide(new BigDecimal(times * scale), MathContext.DECIMAL64));
    }

    private static List<Field> field(String name, Function<Line, Object> cell) {
        return List.of(new Field("", name, "", cell));
    }

    private List<List<Object>> top(List<Field> fields) {
        List<List<Object>> rows = new ArrayList<>();
        if (periodTold == Told.TITLE || periodTold == Told.VAGUELY) {
            rows.add(List.of(
                    periodTold == Told.TITLE
                            ? "Pensions are shown " + per()
                            : "Extract from the " + period() + " payroll"));
        }
        if (scale > 1 && scaleTold == Told.TITLE) {
            rows.add(List.of("All amounts in thousands"));
        }
        rows.add(IntStream.range(0, fields.size())
                .<Object>mapToObj(i -> fields.get(i).group.isEmpty()
                        ? fields.get(i).name
                        : fields.get(i - 1).group.isEmpty() ? fields.get(i).group : "")
                .toList());
        if (form == Form.MERGED) {
            rows.add(fields.stream()
                    .<Object>map(field -> field.group.isEmpty() ? "" : field.name)
                    .toList());
        }
        if (fields.stream().anyMatch(field -> !field.unit.isEmpty())) {
            rows.add(fields.stream().<Object>map(Field::unit).toList());
        }
        return rows;
    }

    private static byte[] text(List<List<Object>> rows, String separator) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> cell instanceof BigDecimal number
                                ? number.toPlainString().replace('.', separator.equals(";") ? ',' : '.')
                                : cell.toString())
                        .collect(joining(separator)))
                .collect(joining("\r\n"))
                .getBytes(UTF_8);
    }

    private static byte[] workbook(Map<String, List<List<Object>>> sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            sheets.forEach((name, rows) -> {
                Worksheet sheet = workbook.newWorksheet(name);
                for (int row = 0; row < rows.size(); row++) {
                    for (int column = 0; column < rows.get(row).size(); column++) {
                        Object cell = rows.get(row).get(column);
                        if (cell instanceof Number number) {
                            sheet.value(row, column, number);
                        } else if (!cell.equals("")) {
                            sheet.value(row, column, cell.toString());
                        }
                    }
                }
            });
        }
        return bytes.toByteArray();
    }

    private String period() {
        return timesAYear == 1 ? "annual" : timesAYear == 12 ? "monthly" : "weekly";
    }

    private String per() {
        return timesAYear == 1 ? "per year" : timesAYear == 12 ? "per month" : "per week";
    }

    @SafeVarargs
    private <T> T any(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
