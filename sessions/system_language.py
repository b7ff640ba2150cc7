"""The languages that this computer's user has asked for."""

import os
import sys
from pathlib import Path

_LOCALE_VARIABLES = ("LC_ALL", "LC_MESSAGES", "LANG")  # each overrules those after it
_MACOS_PREFERENCES = "~/Library/Preferences/.GlobalPreferences.plist"


def system_wishes() -> list[str]:
    """The most wanted first. The desktop's setting counts where the terminal has none."""
    wishes = [wish for wish in os.environ.get("LANGUAGE", "").split(":") if wish]
    for variable in _LOCALE_VARIABLES:
        if os.environ.get(variable):
            return [*wishes, os.environ[variable]]
    return wishes + _desktop_wishes()


def _desktop_wishes() -> list[str]:
    if sys.platform == "win32":
        import ctypes
        import locale

        number = ctypes.windll.kernel32.GetUserDefaultUILanguage()
        return [locale.windows_locale.get(number, "")]
    if sys.platform == "darwin":
        return _macos_wishes()
    return []


def _macos_wishes() -> list[str]:
    import plistlib

    try:
        preferences = plistlib.loads(Path(_MACOS_PREFERENCES).expanduser().read_bytes())
    except (OSError, ValueError):
        return []
    return [str(wish) for wish in preferences.get("AppleLanguages", [])]
