"""Letter keys on a Russian or Ukrainian keyboard layout."""

_LATIN_KEYS = {
    **dict(zip("йцукенгшщз", "qwertyuiop", strict=True)),
    **dict(zip("фывапролд", "asdfghjkl", strict=True)),
    **dict(zip("ячсмить", "zxcvbnm", strict=True)),
    "і": "s",
    "х": "left_square_bracket",
    "ъ": "right_square_bracket",
    "ї": "right_square_bracket",
}


def latin_key(key: str) -> str:
    """The name that the same key has on a Latin layout."""
    return _LATIN_KEYS.get(key, key)
