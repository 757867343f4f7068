"""From the bytes of a text file to its text."""

import codecs
import re
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from hublock.errors import InputError
from hublock.language import N_
from hublock.quantities.writing import either, filled, in_english, phrase

SAMPLE = 200_000  # bytes or characters, on which a file's habits are judged

_MARKS = {
    "UTF-32": (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE),
    "UTF-16": (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE),
}
# Python decodes with these, but no spreadsheet saves in them.
_NOT_FOR_FILES = ("idna", "punycode", "raw-unicode-escape", "undefined", "unicode-escape", "utf-7")
_WESTERN, _CHINESE = "cp1252", "gb18030"
_LATIN = (_WESTERN, "cp1250", "cp1254", "cp1257", "mac-roman", "cp850")
_OTHER_ALPHABETS = ("cp1251", "cp866", "cp1253", "cp1255", "cp1256", "cp874")
_EAST_ASIAN = (_CHINESE, "cp932", "cp949", "big5")
_CODE_PAGES = (*_LATIN, *_OTHER_ALPHABETS, *_EAST_ASIAN)  # the common ones; any other encoding is rare
_HEAD_START = 3  # by this factor a code page must be likelier than the usual one, if that reads well
_LEAST_LIKELIHOOD = 0.02  # signs such as ° and Ø belong to no language, and so get none
_CLEAR_LEAD = 1.5  # over the next reading, to be sure
_RARE_HANDICAP = 0.08  # off the likelihood of a rare encoding: a few words earn about this much by chance
_FEW_BYTES = 5  # outside ASCII: on no more, a rare encoding can raise a doubt, but is not taken
_NEARLY = 0.95  # a rare encoding with this share of a reading's likelihood puts it in doubt
_ENOUGH_BYTES = 20  # outside ASCII and in different words, to be sure
# ISO 2022 is all ASCII, and shifts to its own letters by an escape sequence.
_ESCAPES = ((b"\x1b$)C", "iso2022_kr"), (b"\x1b$B", "iso2022_jp_ext"), (b"\x1b$@", "iso2022_jp_ext"))
# Other code pages read as cp1252 show rare signs, signs among letters, or accents out of place.
_NOT_WESTERN = re.compile(
    r"[^\0-\x7fÀ-ÿŒœ\xa0°±·µ¼½¾²³ºª¿¡«»§©®™£€•…–—‘’“”„]|[a-zà-ÿ][¼½¾²³¿¡§©®™£€•“„°±][a-zà-ÿ]|[a-z][À-ÖÙ-Þ]"
    r"|[À-ÿ]{4}|[a-z][ìòù][a-z]"
)
_WORD = re.compile(rb"[A-Za-z\x80-\xff][@-~\x80-\xff]*")  # a second byte in East Asia may be a sign


class Decoded(NamedTuple):
    text: str
    encoding: str
    warnings: tuple[str, ...] = ()


class _Candidate(NamedTuple):
    headings: int
    likelihood: float
    codec: str
    sample: str


def check_encoding(encoding: str) -> None:
    try:
        usable = codecs.lookup(encoding).name not in _NOT_FOR_FILES
        "a".encode(encoding)
    except (LookupError, ValueError):
        usable = False
    if not usable:
        words = N_("'{text}' is not an encoding of text files, as {examples} are")
        examples = either(["utf-8", _WESTERN, "gbk"])
        raise InputError("encoding", filled(words, text=repr(encoding[:40])[1:-1], examples=examples))


def decode(data: bytes, count_headings: Callable[[str], int], encoding: str | None) -> Decoded:
    if encoding is not None:
        return _as_told(data, encoding)
    if evident := _evident_encoding(data):
        text = data.decode(evident, "replace").removeprefix("\ufeff")
        if "\ufffd" not in text:
            return Decoded(text, evident)
        warning = phrase(
            "The file was read as {encoding}, but some characters could not be, and show as {sign}; "
            "if it has another encoding, name that with --encoding.",
            encoding=evident,
            sign="\ufffd",
        )
        return Decoded(text, evident, (in_english(warning),))
    return _by_code_page(data, count_headings)


def _as_told(data: bytes, encoding: str) -> Decoded:
    try:
        return Decoded(data.decode(encoding).removeprefix("\ufeff"), encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        cause = filled(
            "the file is not in {encoding}: line {line} cannot be read", encoding=encoding, line=line
        )
        raise InputError("encoding", cause) from None


def _evident_encoding(data: bytes) -> str | None:
    """A form of Unicode or of ISO 2022, which the bytes themselves show."""
    for name, marks in _MARKS.items():
        if data.startswith(marks):
            return name
    start = data[:400]
    if 10 * start.count(0) > len(start):
        return "UTF-16-LE" if start[1::2].count(0) > start[::2].count(0) else "UTF-16-BE"
    if data.isascii():
        return next((name for escape, name in _ESCAPES if escape in data), "UTF-8")
    if data.startswith(codecs.BOM_UTF8):
        return "UTF-8"
    text = data.decode("utf-8", "replace")
    stray = text.count("\ufffd") - data.count("\ufffd".encode())
    beyond_ascii = len(text) - len(text.encode("ascii", "ignore"))
    return "UTF-8" if beyond_ascii > 4 * stray else None  # a stray byte spoils its own cell, and no other


def _telling_words(data: bytes) -> bytes:
    """Each word with a byte outside ASCII, once. Figures and repeats would drown them."""
    words: dict[bytes, None] = {}
    for start in range(0, len(data), SAMPLE):
        if not (part := data[start : start + SAMPLE]).isascii():
            words |= dict.fromkeys(word for word in _WORD.findall(part) if not word.isascii())
        if len(words) > 1000:
            break
    return b" ".join(words)[:SAMPLE]


def _high_bytes(words: bytes) -> int:
    return sum(byte > 127 for byte in words)


def _usual_code_page(words: bytes) -> str:
    """Chinese comes in pairs of high bytes, and western accents mostly alone."""
    runs = re.findall(rb"[\x80-\xff]+", words)
    paired = sum(len(run) % 2 == 0 for run in runs)
    return _CHINESE if paired > 0.7 * len(runs) else _WESTERN


def _reads_well(words: bytes, codec: str) -> bool:
    if codec == _WESTERN:
        return not _NOT_WESTERN.search(words.decode(codec, "replace"))
    # GB 2312 holds the characters of everyday Chinese.
    everyday = "\ufffd" not in words.decode("gb2312", "replace")
    return everyday and not re.search(rb"[a-z][\x80-\xff]{2}[a-z]", words)


def _likelihoods(words: bytes) -> dict[str, float]:
    """Of every common code page, and of each rare encoding that chardet finds possible."""
    import chardet

    likelihoods = dict.fromkeys(_CODE_PAGES, 0.0)
    for guess in chardet.detect_all(words, ignore_threshold=True, compat_names=False):
        if guess["encoding"]:
            likelihoods[codecs.lookup(guess["encoding"]).name.removesuffix("hkscs")] = guess["confidence"]
    if not re.search(rb"[\x80-\xff]{3}", words):  # other alphabets have whole words of high bytes
        likelihoods |= dict.fromkeys(_OTHER_ALPHABETS, 0.0)
    return likelihoods


def _candidates(data: bytes, words: bytes, count_headings: Callable[[str], int]) -> list[_Candidate]:
    """The common code pages in which the file can be read, and the rare ones that are about as likely."""
    usual, likelihoods = _usual_code_page(words), _likelihoods(words)
    common = {codec: likelihoods[codec] for codec in (usual, *_CODE_PAGES)}
    bar = _NEARLY * max(common.values())
    if _reads_well(words, usual):
        common[usual] = _HEAD_START * max(common[usual], _LEAST_LIKELIHOOD)
        bar = max(bar, _CLEAR_LEAD * likelihoods[usual])
    handicap = _RARE_HANDICAP if _high_bytes(words) > _FEW_BYTES else 1
    rare = {
        codec: likelihood - handicap
        for codec, likelihood in likelihoods.items()
        if codec not in common and likelihood > bar
    }
    count_once = cache(count_headings)
    candidates = []
    for codec, likelihood in (common | rare).items():
        try:
            headings = count_once(data.decode(codec)[:SAMPLE])
        except UnicodeDecodeError:
            continue
        candidates.append(_Candidate(headings, likelihood, codec, words.decode(codec, "replace")))
    return candidates


def _by_code_page(data: bytes, count_headings: Callable[[str], int]) -> Decoded:
    """The encoding that gives the most known headings, and of those the likeliest.

    It is said to be a guess unless it is far ahead of each common code page that reads the file otherwise,
    and no rare candidate does so.
    """
    words = _telling_words(data)
    candidates = _candidates(data, words, count_headings)
    best = max(candidates, key=lambda candidate: (candidate.headings, candidate.likelihood))
    rivals = [other for other in candidates if other.headings == best.headings]
    enough = _high_bytes(words) >= _ENOUGH_BYTES
    name = "GBK" if best.codec == _CHINESE else best.codec
    if all(
        enough and rival.codec in _CODE_PAGES and best.likelihood > _CLEAR_LEAD * rival.likelihood
        for rival in rivals
        if rival.sample != best.sample
    ):
        return Decoded(data.decode(best.codec), name)
    warning = phrase(
        "The encoding is a guess: read as {encoding}, the file has '{text}'; "
        "if that is wrong, name the right one with --encoding.",
        encoding=name,
        text=best.sample[:40],
    )
    return Decoded(data.decode(best.codec), name, (in_english(warning),))
