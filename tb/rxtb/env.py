"""The environment: the OCP agent, a scoreboard that calls the model, and functional coverage."""

from collections import Counter
from collections.abc import Hashable, Iterable, Mapping
from typing import Any, NamedTuple

from pyuvm import ConfigDB, uvm_analysis_port, uvm_env, uvm_subscriber

from rxtb.compare import assert_same
from rxtb.ocp import READ, WRITE, OcpAgent, Transfer


class Finished(NamedTuple):
    """A job, and what the core made of it."""

    job: Any
    output: Any


class Scoreboard(uvm_subscriber):
    """Compares each finished job with the core's bit-true model. Silence is a failure too."""

    def build_phase(self) -> None:
        self.bench, self.checked = ConfigDB().get(self, "", "bench"), 0

    def write(self, finished: Finished) -> None:
        assert_same(finished.output, self.bench.model(finished.job), f"job {self.checked + 1}")
        self.checked += 1

    def check_phase(self) -> None:
        assert self.checked > 0, "no job was compared with the model"


class Coverage(uvm_subscriber):
    """Counts the values of cover points, and fails the test if a required bin stays empty."""

    def build_phase(self) -> None:
        self.bench = ConfigDB().get(self, "", "bench")
        self.required: set[tuple[str, Hashable]] = set()
        self.hits: Counter[tuple[str, Hashable]] = Counter()

    def require(self, bins: Mapping[str, Iterable[Hashable]]) -> None:
        """Add bins that this test must hit."""
        self.required |= {(point, value) for point, values in bins.items() for value in values}

    def hit(self, points: Mapping[str, Hashable | set[Hashable]]) -> None:
        """Count one value, or a set of them, for each cover point."""
        for point, seen in points.items():
            self.hits.update((point, v) for v in (seen if isinstance(seen, set) else [seen]))

    def write(self, event: Finished | Transfer) -> None:
        if isinstance(event, Finished):
            self.hit(self.bench.sample(*event))
        else:
            kind = {READ: "read", WRITE: "write"}.get(event.command, "other")
            self.hit({"response": (kind, event.response.name), "back to back": event.back_to_back})

    def check_phase(self) -> None:
        missed = sorted(f"{point} = {value}" for point, value in self.required - self.hits.keys())
        assert not missed, f"coverage missed {len(missed)} bins: {'; '.join(missed)}"

    def report_phase(self) -> None:
        self.logger.info("all %d coverage bins hit", len(self.required))


class CoreEnv(uvm_env):
    """Serves every core. A test writes each finished job to `jobs`."""

    def build_phase(self) -> None:
        self.agent = OcpAgent("agent", self)
        self.scoreboard = Scoreboard("scoreboard", self)
        self.coverage = Coverage("coverage", self)
        self.jobs = uvm_analysis_port("jobs", self)

    def connect_phase(self) -> None:
        self.jobs.connect(self.scoreboard.analysis_export)
        self.jobs.connect(self.coverage.analysis_export)
        self.agent.monitor.transfers.connect(self.coverage.analysis_export)
