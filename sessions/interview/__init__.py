"""What an expert is asked and told, as plain strings and frozen data. Nothing here knows a screen.

The state: `sitting` holds an interview (`state`) and its file. The interview is made of a
`marker`, a `standing` on each question, and a `history`, and starts from its `opening`. A `preview`
is a sitting without a file.

The words: `heading`, `prompts`, `say`, `another_round`, `labels` and `controls` are on the first
frame. `help`, `dialogs`, `reasons`, `review` and `feedback` (with `own_result` and `doubts`) are
imported only when asked for.

Each text is a whole sentence or label, with one for each case and plural, so that it can be
translated.
"""
