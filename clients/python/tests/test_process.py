"""The engine's life: deaths, interrupts, forks and threads. A lone failure at t gives an exponential rate of 1/t."""
import multiprocessing
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import lifetest
import pytest
from lifetest._engine import ENGINE

ENDLESS = {"model": "weibull", "truth": {"shape": 2, "scale": 1}, "schemes": "complete(n=9)", "replications": 10 ** 9}


def mean_life(failure):
    return 1 / lifetest.fit([failure], "exponential").parameters.loc["rate", "estimate"]


def engine_pid():
    mean_life(1)
    return ENGINE._process._child.pid


def is_running(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True).stdout.strip()
    return bool(state) and not state.startswith("Z")


def test_a_dead_engine_is_replaced():
    os.kill(engine_pid(), signal.SIGKILL)
    assert mean_life(4) == pytest.approx(4)


def test_an_interrupt_cancels_the_computation_and_keeps_the_engine():
    # A job in the background starts with this signal ignored, and the study would never end.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    pid = engine_pid()
    with pytest.raises(KeyboardInterrupt):
        lifetest.study(ENDLESS, progress=lambda done, total: os.kill(os.getpid(), signal.SIGINT))
    assert mean_life(4) == pytest.approx(4)
    assert engine_pid() == pid


def test_an_engine_that_cannot_cancel_is_replaced():
    pid = engine_pid()

    def freeze(done, total):
        os.kill(pid, signal.SIGSTOP)
        raise TimeoutError

    with pytest.raises(TimeoutError):
        lifetest.study(ENDLESS, progress=freeze)
    assert mean_life(4) == pytest.approx(4)
    assert engine_pid() != pid


def test_threads_and_forks_get_their_own_answers():
    pid = engine_pid()
    with ThreadPoolExecutor(8) as threads:
        assert list(threads.map(mean_life, range(1, 41))) == pytest.approx(range(1, 41))
    with multiprocessing.get_context("fork").Pool(2) as forks:
        assert forks.map(mean_life, range(1, 9)) == pytest.approx(range(1, 9))
    assert engine_pid() == pid


def test_a_busy_engine_exits_with_its_parent():
    script = f"""
import os, lifetest
def die(done, total):
    print(lifetest._engine.ENGINE._process._child.pid, flush=True)
    os._exit(0)
lifetest.study({ENDLESS!r}, progress=die)"""
    pid = int(subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout)
    deadline = time.monotonic() + 60
    while is_running(pid) and time.monotonic() < deadline:
        time.sleep(0.1)
    assert not is_running(pid)


def test_paths_follow_the_working_directory(tmp_path, monkeypatch):
    engine_pid()
    monkeypatch.chdir(tmp_path)
    lifetest.fit([2], "exponential", out="fit.csv")
    assert "0.5" in (tmp_path / "fit.csv").read_text()


def test_no_java_says_what_to_install_and_another_launcher_may_be_named(tmp_path, monkeypatch):
    with monkeypatch.context() as without:
        without.setenv("JAVA_HOME", str(tmp_path))
        with pytest.raises(lifetest.EngineError, match="Java 17 or later"):
            mean_life(1)
    monkeypatch.setenv("LIFETEST", str(tmp_path / "absent"))
    with pytest.raises(lifetest.EngineError, match="LIFETEST names"):
        mean_life(1)
    monkeypatch.setenv("LIFETEST", str(Path(__file__).resolve().parents[3] / "lifetest"))
    assert mean_life(4) == pytest.approx(4)


def test_a_forgotten_result_leaves_its_outputs_alone_and_refuses_changed_data(tmp_path):
    data, out = tmp_path / "data.csv", tmp_path / "fit.csv"
    data.write_text("time\n2\n")
    fit = lifetest.fit(data, "exponential", out=out)
    out.write_text("edited")
    lifetest.shutdown()
    assert "0.5" in fit.summary()
    assert fit.estimate("mean").loc["mean", "estimate"] == pytest.approx(2)
    assert out.read_text() == "edited"
    data.write_text("time\n4\n")
    lifetest.shutdown()
    for later in (fit.plots, fit.predict, lambda: fit.estimate("mean")):
        with pytest.raises(lifetest.InputError, match="has changed"):
            later()


def test_a_result_that_the_engine_no_longer_repeats_is_shown_with_a_warning():
    fit = lifetest.fit([2], "exponential")
    fit.json["parameters"]["rate"]["estimate"] = 7
    lifetest.shutdown()
    with pytest.warns(lifetest.LifetestWarning, match="now differ"):
        fit.summary()


def test_saving_refuses_to_destroy_the_data(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("data.csv").write_text("time\n2\n")
    fit = lifetest.fit("data.csv", "exponential")
    with pytest.raises(lifetest.InputError, match="is an input"):
        fit.save("data.csv")
    assert Path("data.csv").read_text() == "time\n2\n"
    Path("other.csv").touch()
    fit.save("other.csv")
    assert "0.5" in Path("other.csv").read_text()
