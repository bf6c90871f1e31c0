"""The inputs and results of a sheet, and what a project's entries put in them."""

import datetime
from dataclasses import dataclass
from typing import Any

from drtcalc.messages import Text
from drtcalc.project.entries import Listed, Record, Typed
from drtcalc.templates.kit import Field, Page
from drtcalc.templates.project.menus import Menu

U_UNIT, R_UNIT, LAMBDA_UNIT = "W/(m²·K)", "m²·K/W", "W/(m·K)"


@dataclass(frozen=True)
class Input(Field):
    """`key` is also the field of the entry. In millimetres, it is 1000 times that field."""

    menu: Menu | None = None
    folded: bool = False  # behind a +, unless the project uses it
    aliases: str = ""  # what our functions call it
    idle: str = ""  # a condition under which it need not be filled in

    @property
    def reference(self) -> str:
        """How its defined name ends."""
        return f"{self.key}_mm" if self.unit == "mm" else self.key

    def value(self, record: Record | None) -> Any:
        value = getattr(record, "lambda_" if self.key == "lambda" else self.key, None)
        if isinstance(value, Typed):
            return value.value
        if value is None or value == "" or isinstance(value, datetime.date):
            return value or None
        if self.menu and isinstance(value, Listed if self.menu.open else str):
            return self.menu.label(value.key if isinstance(value, Listed) else value)
        return round(value * 1000, 9) if self.unit == "mm" else value

    def offered(self, page: Page) -> str:
        """The name of its drop-down list, if it has one."""
        own = self.menu.offer(page.book) if self.menu else ""
        return self.choices or own

    def is_among(self, keys: str) -> str:
        """Whether a formula for a list of keys names this input."""
        names = (self.key, *self.aliases.split())
        return "OR(" + ",".join(f'ISNUMBER(FIND(" {name} ",{keys}))' for name in names) + ")"


def picked(key: str, label: Text | str, menu: Menu, width: float, **more: Any) -> Input:
    return Input(key, label, width=width, menu=menu, **more)


def named(key: str, label: Text, choices: str, width: float, **more: Any) -> Input:
    """One of the user's own names."""
    return Input(key, label, width=width, choices=f"list_{choices}", strict=False, **more)
