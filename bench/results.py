"""What was measured for one case, and whether its answer was confirmed."""

from dataclasses import dataclass

from cases import Case
from lasker import PASSED, Cold, Warm
from peers import PeerResult


@dataclass(frozen=True)
class Result:
    case: Case
    warm: Warm
    cold: Cold | None
    peers: dict[str, PeerResult]

    def speed_up(self, peer: str = "Singular") -> float | None:
        """None unless both gave an answer or ran out of time."""
        theirs = self.peers.get(peer)
        if theirs is None or theirs.timing.error or self.warm.timing.error:
            return None
        return theirs.timing.seconds / self.warm.timing.seconds

    def checks(self) -> dict[str, bool | None]:
        """By checker: passed, failed, or None where the checker came to no verdict."""
        if not self.warm.timing.finished:
            return {}
        if "basis" in self.warm.checks:
            return {peer: result.agrees for peer, result in self.peers.items()}
        names = ["verify"] if self.case.primes is None else ["verify", "primes"]
        shown = {name: self.warm.checks.get(name, {}).get("text") for name in names}
        return {name: None if text is None else text == PASSED for name, text in shown.items()}

    @property
    def wrong(self) -> bool:
        return bool(self.warm.timing.error) or False in self.checks().values()

    @property
    def verified(self) -> bool:
        return self.checks().get("verify") is True and not self.wrong
