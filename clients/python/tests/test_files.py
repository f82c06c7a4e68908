"""Saving, and paths on other systems. A lone failure at 2 gives an exponential rate of 0.5."""
import os
import resource
import subprocess
import sys

import lifetest
import pytest
from lifetest import _engine

IN_A_FOLDER_OUTSIDE_ASCII = r"""
import os, sys, lifetest
word = os.fsdecode(b"M\xfc" if sys.getfilesystemencoding() == "iso8859-1" else b"M\xc3\xbc")
os.mkdir(word)
os.chdir(word)
with open(word + ".csv", "w") as data:
    data.write("time\n2\n")
fit = lifetest.fit(word + ".csv", "exponential", out=word + ".json")
fit.save(word + ".md")
try:
    fit.save(word + ".csv")
except lifetest.InputError:
    print(round(fit.parameters.loc["rate", "estimate"], 6), [name[len(word):] for name in sorted(os.listdir())])
"""


def test_a_save_that_fails_leaves_the_old_file(tmp_path):
    fit = lifetest.fit([2], "exponential")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    for saved, path in ((fit, tmp_path / "fit.html"), (fit.plot("hazard"), tmp_path / "plot.svg")):
        path.write_text("old")
        resource.setrlimit(resource.RLIMIT_FSIZE, (100, limits[1]))
        try:
            with pytest.raises(OSError):
                saved.save(path)
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        assert path.read_text() == "old"
    assert len(list(tmp_path.iterdir())) == 2


def test_a_save_keeps_a_link_and_the_mode(tmp_path):
    report, link = tmp_path / "fit.md", tmp_path / "link.md"
    report.touch(0o640)
    link.symlink_to(report)
    lifetest.fit([2], "exponential").save(link)
    assert "0.5" in report.read_text()
    assert report.stat().st_mode & 0o777 == 0o640


@pytest.mark.skipif("LIFETEST_TEST_LOCALES" not in os.environ, reason="clients/check builds the locale")
@pytest.mark.parametrize("locale, utf8_mode", [
    ("C", "0"), ("C", "1"), ("de_DE.ISO-8859-1", "0"), ("de_DE.ISO-8859-1", "1"), ("xx_XX.UTF-8", "1")])
def test_paths_outside_ascii_work_in_any_locale(tmp_path, locale, utf8_mode):
    variables = {
        **os.environ, "LC_ALL": locale, "PYTHONUTF8": utf8_mode,
        "LOCPATH": os.environ["LIFETEST_TEST_LOCALES"] + ":/usr/lib/locale"}
    said = subprocess.check_output([sys.executable, "-c", IN_A_FOLDER_OUTSIDE_ASCII], env=variables, cwd=tmp_path)
    assert said == b"0.5 ['.csv', '.json', '.md']\n"


@pytest.mark.skipif(sys.version_info >= (3, 12), reason="From 3.12 on, which() calls Windows itself")
def test_java_is_found_under_its_windows_name(tmp_path, monkeypatch):
    java = tmp_path / "bin" / "java.exe"
    java.parent.mkdir()
    java.touch(0o755)
    monkeypatch.setattr(sys, "platform", "win32")
    monkeypatch.setenv("PATHEXT", ".exe")
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    assert _engine._java() == str(java)
