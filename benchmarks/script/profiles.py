"""Says where a benchmark's time goes, from the stacks that Java Flight Recorder samples."""
import collections
import json
import re
import shutil

from . import programs

# A stack counts for the first of these that any of its frames matches.
PHASES = [
    ("simulating", r"\.simulate$"),
    ("starting values", r"StartingValues\.|\.startingValues$"),
    ("likelihood", r"lifetest/(expressions|likelihood)/(?!Condensed|TiedRows|LogLikelihood)"),
    ("condensing", r"Condensed|TiedRows"),
    ("sampling", r"bayes/sampling/"),
    ("summaries", r"Summariser\."),
    ("search", r"numerics/search/"),
    ("building the sample", r"api/data/"),
    ("other", r""),
]


def phases(benchmark, **parameters):
    folder = programs.WORK / "profile"
    shutil.rmtree(folder, ignore_errors=True)
    programs.jmh(benchmark, ["-f", "1", "-i", "15", "-prof", f"jfr:dir={folder}"], **parameters)
    printed = programs.run(programs.jdk("jfr"), "print", "--json", "--events", "jdk.ExecutionSample",
                           "--stack-depth", "64", next(folder.rglob("*.jfr")))
    events = json.loads(printed.output)["recording"]["events"]
    counts = collections.Counter(phase_of(event["values"]["stackTrace"]["frames"]) for event in events)
    return ", ".join(f"{name} {count / len(events):.0%}" for name, count in counts.most_common())


def phase_of(frames):
    methods = [f"{frame['method']['type']['name']}.{frame['method']['name']}" for frame in frames]
    return next(name for name, pattern in PHASES if any(re.search(pattern, method) for method in methods))
