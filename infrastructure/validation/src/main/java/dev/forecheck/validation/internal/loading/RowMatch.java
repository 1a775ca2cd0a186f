package dev.forecheck.validation.internal.loading;

/**
 * What the database says about a {@link CandidateRow}. A row about which it has nothing to say is not answered.
 *
 * @param held whether a stored row, other than the candidate's own, has the same values
 * @param first of the candidates that the database takes for equal to this one, the one that stands for them all
 * @param outsideCondition whether the candidate does not meet the rule's condition, and so may repeat any value
 * @param distinctNull whether the candidate has a null scope, which its index takes for different from any other
 */
public record RowMatch(boolean stored, CandidateRow representative, boolean outsideCondition, boolean distinctNull) {}
