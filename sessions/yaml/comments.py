"""Finding the comments in YAML text, which the parser leaves out."""

import re

import yaml


def comments(text: str) -> list[str]:
    """The comments in YAML text: whatever starts with # between the scanner's tokens."""
    if "#" not in text:
        return []
    found = []
    position = 0
    # This scanner refuses a tab after a colon, which the C parser that read the file accepts.
    without_tabs = text.replace("\t", " ")
    for token in yaml.scan(without_tabs, Loader=yaml.BaseLoader):
        between_tokens = text[position : token.start_mark.index]
        found += re.findall("#.*", between_tokens)
        position = max(position, token.end_mark.index)
    return [comment.strip() for comment in found]
