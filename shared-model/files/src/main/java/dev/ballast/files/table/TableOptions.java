package dev.ballast.files.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a user can say about any file of tables, in a study or on the command line.
 *
 * @param headingRows how many rows the headings take, or 0 for none
 * @param columns by role, a column's name or its number from 1. The column then answers to that role's name
 * @param ignore columns, by name or number, and tables or sheets, by name
 * @param onCommandLine whether a question should show its answers as options, and not as keys
 */
public record TableOptions(
        Optional<DecimalMark> mark,
        Optional<CellRange> range,
        Optional<Integer> headingRows,
        Map<String, String> columns,
        List<String> ignore,
        boolean onCommandLine) {
    public static final TableOptions NONE =
            new TableOptions(Optional.empty(), Optional.empty(), Optional.empty(), Map.of(), List.of(), false);
}
