"""What was measured for one case, and whether its answer was confirmed."""

from dataclasses import dataclass

from cases import Case
from lasker_runs import PASSED, Cold, Shown, Warm
from peers import PeerResult
from processes import Timing

BETTER_PEER = "the better peer"


def verdict(shown: Shown) -> bool | None:
    """A check that ran out of time has none; one that ended in another error has failed."""
    if shown["type"] == "error":
        return None if shown["message"].startswith("timeout") else False
    return bool(shown["text"] == PASSED)


@dataclass(frozen=True)
class Result:
    case: Case
    warm: Warm
    cold: Cold | None
    peers: dict[str, PeerResult]

    def timing(self, peer: str) -> Timing | None:
        """The peer's time; for BETTER_PEER, the least that any took."""
        timings = [r.timing for name, r in self.peers.items() if peer in (name, BETTER_PEER)]
        return min(timings, key=lambda t: (bool(t.error), t.timed_out, t.seconds), default=None)

    def speed_up(self, peer: str = "Singular") -> float | None:
        """None unless both gave an answer or ran out of time."""
        theirs = self.timing(peer)
        if theirs is None or theirs.error or self.warm.timing.error:
            return None
        return theirs.seconds / self.warm.timing.seconds

    def checks(self) -> dict[str, bool | None]:
        """By checker: passed, failed, or None where the checker came to no verdict."""
        if not self.warm.timing.finished:
            return {}
        if "basis" in self.warm.checks:
            return {peer: result.agrees for peer, result in self.peers.items()}
        shown = {name: self.warm.checks.get(name) for name in ("verify", "primes")}
        verdicts = {name: verdict(line) for name, line in shown.items() if line is not None}
        if self.case.components is not None and self.warm.answer:
            verdicts["count"] = len(self.warm.answer["components"]) == self.case.components
        return verdicts

    @property
    def wrong(self) -> bool:
        return bool(self.warm.timing.error) or False in self.checks().values()

    @property
    def verified(self) -> bool:
        return self.checks().get("verify") is True and not self.wrong
