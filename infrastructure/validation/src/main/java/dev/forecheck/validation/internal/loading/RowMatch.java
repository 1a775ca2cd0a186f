package dev.forecheck.validation.internal.loading;

/**
 * What the database says about a {@link CandidateRow}. A row about which it has nothing to say is not answered.
 *
 * @param held whether a stored row, other than the candidate's own, has the same values
 * @param first of the candidates that the database takes for equal to this one, the one that stands for them all
 * @param exempt whether the candidate may repeat any value, because it does not meet the rule's condition, or has
 *     a null scope under an ordinary index
 */
public record RowMatch(boolean held, CandidateRow first, boolean exempt) {}
