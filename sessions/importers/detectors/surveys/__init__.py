"""Tables with a row for each respondent and a column for each pair, or the other way round."""
