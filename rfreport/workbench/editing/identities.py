"""An id for each part of the form, which stays with it when it is renamed or moves up in its list.

So the page keeps the element that has the cursor, and what is typed there reaches the thing that was meant.
"""

from itertools import count

from rfreport.declaration.yaml_editor import Edit
from rfreport.workbench.editing.trees import Keys

_NUMBERS = count(1)


class Identities(dict[Keys, str]):
    def __missing__(self, keys: Keys) -> str:
        return self.setdefault(keys, f"k{next(_NUMBERS)}")

    def after(self, edit: Edit) -> "Identities":
        if edit.action == "set":
            return self
        return Identities({moved: own for keys, own in self.items() if (moved := _moved(keys, edit))})


def _moved(keys: Keys, edit: Edit) -> Keys | None:
    *holder, last = edit.keys
    depth = len(holder)
    if len(keys) <= depth or keys[:depth] != tuple(holder):
        return keys
    own, rest = keys[depth], keys[depth + 1 :]
    if edit.action == "rename":
        return None if own == edit.value else (*holder, edit.value if own == last else own, *rest)
    if own == last:
        # An emptied field is still there to be typed in.
        return None if isinstance(last, int) else keys
    is_later_item = isinstance(own, int) and isinstance(last, int) and own > last
    return (*holder, int(own) - 1, *rest) if is_later_item else keys
