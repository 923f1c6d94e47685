"""Finds the part of the form that a mistake, doubt or warning is about."""

import os
import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from rfreport.errors import Place, Problem
from rfreport.inputs.tree import Node, Scalar
from rfreport.workbench.editing.trees import Json, Keys
from rfreport.workbench.views.words import plain


class Spot(NamedTuple):
    part: Json
    keys: Keys
    # The labels that lead to it, such as "Wi-Fi › 802.11b › Antenna gain".
    trail: str


def _dotted(keys: Keys) -> str:
    """As a problem spells its key. Such text is only ever compared whole, since a name may hold a dot."""
    return ".".join(str(each + 1) if isinstance(each, int) else each for each in keys)


class Spots:
    def __init__(self, files: Iterable[Path]) -> None:
        self._by_key: dict[str, Spot] = {}
        self._by_place: dict[str, Spot] = {}
        self._by_id: dict[str, Json] = {}
        names = sorted((re.escape(os.path.normpath(each)) for each in files), key=len, reverse=True)
        cell = r""": (?:sheet "[^"]*", )?(?:table \d+, )?row \d+(?:, column [A-Z]+)?"""
        self._place = re.compile(rf"({'|'.join(names)}):(\d+)(?::\d+|({cell}))?")

    def add(self, part: Json, keys: Keys, trail: Iterable[str], node: Node | None = None) -> Json:
        spot = Spot(part, keys, " › ".join(filter(None, trail)))
        self._by_key.setdefault(_dotted(keys), spot)
        self._by_id.setdefault(part["id"], part)
        if isinstance(node, Scalar):
            self._by_place[str(node.place)] = spot
        elif node:
            self._by_place.setdefault(str(node.place), spot)
        return part

    def add_cell(self, part: Json, place: Place, trail: str) -> None:
        self._by_place[str(place)] = Spot(part, (), trail)
        self._by_id[part["id"]] = part

    def part_with(self, own_id: str) -> Json | None:
        return self._by_id.get(own_id)

    def at(self, keys: Keys) -> Spot | None:
        return self._nearest(_dotted(keys))

    def _nearest(self, key: str) -> Spot | None:
        starts = (key[: dot.start()] for dot in reversed(list(re.finditer(r"\.|$", key))))
        return next((self._by_key[start] for start in starts if start in self._by_key), None)

    def of_problem(self, problem: Problem) -> Spot | None:
        placed = self._by_place.get(str(problem.place))
        names = [each for each in placed.keys if isinstance(each, str)] if placed else []
        is_its_value = (
            placed and "value" in placed.part and (not names or names[-1] in problem.key.split("."))
        )
        if is_its_value or (placed and problem.place.cell):
            return placed
        holder = self._nearest(problem.key) or placed
        # A condition's key does not say which one it is, but its place does.
        if placed and holder and placed.keys[:-1] == holder.keys and isinstance(placed.keys[-1], int):
            holder = placed
        if holder is None or "value" in holder.part:
            return holder
        named = re.findall(r'"(\w+)"', problem.message) or ["conducted"] * (
            "power is missing" in problem.message
        )
        inner = (self._by_key.get(_dotted((*holder.keys, key))) for key in named)
        return next(filter(None, inner), holder)

    def of_message(self, message: str) -> tuple[Spot | None, str]:
        """By the place that it starts with; and the message without that."""
        found = self._place.match(message)
        spot = found and self._by_place.get(found[0])
        return (spot, message[found.end() :].removeprefix(": ")) if found and spot else (None, message)

    def in_words(self, message: str, hint: str = "") -> str:
        def named(place: re.Match[str]) -> str:
            spot, file = self._by_place.get(place[0]), Path(place[1]).name
            return spot.trail if spot else f"{file}{place[3] or f', line {place[2]}'}"

        return plain(self._place.sub(named, message), self._place.sub(named, hint))
