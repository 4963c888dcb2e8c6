package org.stableinfluence.format;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.format.meaning.AnswerNeededException;
import org.stableinfluence.format.meaning.Description;
import org.stableinfluence.format.meaning.Role;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.model.BadInputException;

/**
 * How a file is understood, as far as that went. The first four lists are empty if it is no table.
 *
 * @param header each column's name, or the empty text
 * @param columns how an option refers to each column
 * @param rows the first rows below the header
 * @param proposal the description in full; with the likeliest answer if a question is open
 * @param relations the relations or waves to choose from, as values of the option
 * @param problem why there is no network: an {@link AnswerNeededException}, or a refusal
 */
public record Preview(
    List<String> header,
    List<String> columns,
    List<Role> roles,
    List<List<String>> rows,
    Description proposal,
    List<String> relations,
    @Nullable NetworkData network,
    @Nullable BadInputException problem) {}
