"""Which language a user asks for: by `lang`, by the setting HUBLOCK_LANG, or by a browser's header."""

import os
from contextlib import suppress

from hublock.errors import InputError
from hublock.language import ENGLISH, SETTING, Language, chosen, gettext, language_codes, language_named
from hublock.quantities.writing import filled

MOST_AT_ONCE = 2  # on a fitting sheet


def read_languages(given: object = None) -> tuple[Language, ...]:
    """One language, or two parted by a comma. With none given: that of the work in hand, or the setting's.

    The system's locale is never asked, so that a script gets the same answer on every machine.
    """
    if not given and (in_hand := chosen()):
        return (in_hand,)
    field, text = ("lang", str(given)) if given else (SETTING, os.environ.get(SETTING, "").strip() or "en")
    tags = text.split(",")
    if len(tags) > MOST_AT_ONCE:
        raise InputError(field, gettext("give one language, or two for a fitting sheet"))
    found = []
    for tag in tags:
        if not (language := language_named(tag)):
            known = ", ".join(language_codes())
            raise InputError(field, filled("'{text}' is not one of {choices}", text=tag[:20], choices=known))
        found.append(language)
    return tuple(dict.fromkeys(found))


def read_language(given: object = None) -> Language:
    first, *others = read_languages(given)
    if others:
        raise InputError("lang", gettext("only a fitting sheet comes in two languages; give one"))
    return first


def preferred_by_browser(header: str) -> Language:
    """The best language that an Accept-Language header (RFC 9110) names, or else English.

    >>> preferred_by_browser("tlh, en-GB;q=0.8, de;q=0.7")
    <Language: en>
    """
    weighed = []
    for entry in header.split(",")[:30]:
        tag, _, weight = entry.replace(" ", "").partition(";q=")
        with suppress(ValueError):
            weighed.append((float(weight or 1), tag))
    wanted = (tag for weight, tag in sorted(weighed, key=lambda entry: -entry[0]) if weight > 0)
    return next(filter(None, map(language_named, wanted)), ENGLISH)
