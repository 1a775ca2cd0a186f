package dev.forecheck.validation.internal.loading;

/**
 * The database's result for one {@link CandidateRow}. A candidate with nothing to report gets no match at all.
 *
 * @param stored whether a stored row, other than the candidate's own, has the same values
 * @param representative the one candidate that represents all those which the database considers equal to this one
 * @param outsideCondition whether the candidate does not meet the rule's condition, and so may repeat any value
 * @param distinctNull whether the candidate has a null in its scope, which its index treats as different from any other
 */
public record RowMatch(boolean stored, CandidateRow representative, boolean outsideCondition, boolean distinctNull) {}
