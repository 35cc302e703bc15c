package dev.whirl.generator;

import dev.whirl.input.BearingRow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was found in the file of a bearing's table.
 *
 * @param fault why it could not be read, in which case there are no rows
 */
public record TableFile(
        List<BearingRow> rows,
        List<String> warnings,
        @Nullable String fault) {}
