"""How many rows each sheet has."""

from dataclasses import dataclass, fields, replace

from drtcalc.project.entries import Entries

_SPARE_LAYERS = 2


@dataclass(frozen=True)
class Room:
    materials: int = 40
    constructions: int = 24
    ground: int = 8
    windows: int = 60
    spaces: int = 12
    space_walls: int = 40
    envelope: int = 200
    nodes: int = 50
    layers: int = 10  # of each construction

    def enlarged_for(self, entries: Entries) -> "Room":
        """With a quarter to spare on each sheet that the project would fill."""
        counts = [len(each.layers) for each in entries.constructions]
        most = max([0, *counts, *(len(each.layers) for each in entries.ground)])
        needed = {"layers": most + _SPARE_LAYERS * (most > self.layers)}
        for name in {each.name for each in fields(self)} - needed.keys():
            needed[name] = (count := len(getattr(entries, name))) + -(-count // 4)
        return replace(self, **{key: max(n, getattr(self, key)) for key, n in needed.items()})
