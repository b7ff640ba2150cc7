"""Finding the comments in YAML text, which the parser leaves out."""

import re

import yaml


def comments(text: str) -> list[str]:
    """The comments in YAML text: whatever starts with # between the scanner's tokens."""
    if "#" not in text:
        return []
    found = []
    position = 0
    for token in yaml.scan(text, Loader=yaml.BaseLoader):
        between_tokens = text[position : token.start_mark.index]
        found += re.findall("#.*", between_tokens)
        position = max(position, token.end_mark.index)
    return [comment.strip() for comment in found]
