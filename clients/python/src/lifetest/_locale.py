"""Makes Java spell a file's name in the same bytes as Python does."""
import codecs
import locale
import os
import sys

from ._errors import InputError


def engine_environment() -> dict[str, str]:
    """Java takes its locale's encoding. Python takes UTF-8 in its UTF-8 mode, and ASCII can spell too little."""
    if os.name != "posix":
        return dict(os.environ)
    encoding = codecs.lookup(locale.nl_langinfo(locale.CODESET)).name
    is_shared = encoding == sys.getfilesystemencoding() != "ascii"
    return {**os.environ, "LC_ALL": locale.setlocale(locale.LC_CTYPE) if is_shared else "C.UTF-8"}


def as_unicode(text: str) -> str:
    """Where its encoding is ASCII, Python holds a name's other bytes as surrogates."""
    try:
        return text.encode(errors="surrogateescape").decode()
    except UnicodeError:
        raise InputError(f"{ascii(text)} is not in this locale's encoding; if it is a file, rename it.") from None


def as_native(name: str) -> str:
    return os.fsdecode(name.encode()) if sys.getfilesystemencoding() == "ascii" else name
