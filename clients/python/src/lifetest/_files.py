"""Writes files for the user."""
import os
import shutil
import tempfile
from pathlib import Path


def replace_file(path: str | os.PathLike[str], text: str) -> None:
    """The old file stays until the new one is whole. A link is followed, and the old file's permissions are kept."""
    target = Path(path).resolve()
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError(f"{path} is read-only.")
    with tempfile.TemporaryDirectory(prefix=".lifetest", dir=target.parent) as folder:
        draft = Path(folder, target.name)
        draft.write_text(text, encoding="utf-8")
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
