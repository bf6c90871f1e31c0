"""xlwings' real DLL and COM, called as VBA calls them. Windows only.

In ctypes, because pywin32 can send no error value.
"""

import ctypes
from ctypes import POINTER, byref, c_long, c_uint, c_ulong, c_ushort, c_void_p, c_wchar_p
from datetime import datetime, timedelta
from decimal import Decimal

EMPTY, I4, R8, CY, DATE, BSTR, OBJECT, ERROR, BOOL, VARIANT = 0, 3, 5, 6, 7, 8, 9, 10, 11, 12
ARRAY, BY_REFERENCE = 0x2000, 0x4000
_GET_IDS_OF_NAMES, _INVOKE = 5, 6  # places in IDispatch's table
_NO_INTERFACE = bytes(16)


class _Value(ctypes.Union):
    _fields_ = [
        ("integer", c_long),
        ("real", ctypes.c_double),
        ("money", ctypes.c_longlong),
        ("truth", ctypes.c_short),
        ("pointer", c_void_p),
        ("room", c_void_p * 2),
    ]


class Variant(ctypes.Structure):
    _anonymous_ = ("value",)
    _fields_ = [("kind", c_ushort), ("reserved", c_ushort * 3), ("value", _Value)]


class _Arguments(ctypes.Structure):
    _fields_ = [("values", c_void_p), ("names", c_void_p), ("count", c_uint), ("named", c_uint)]


class _Exception(ctypes.Structure):
    _fields_ = [
        ("code", c_ulong),
        ("source", c_wchar_p),
        ("description", c_wchar_p),
        ("rest", c_void_p * 5),
    ]


def _automation(name, result=c_long):
    function = ctypes.WinDLL("oleaut32")[name]
    function.restype = result
    return function


def _pack(value):
    """From the form that pywin32 gives a value: an integer is an error, and arrays are tuples."""
    packed = Variant()
    if isinstance(value, tuple):
        is_block = bool(value) and isinstance(value, Block)
        # Excel numbers the cells of a range from 1; VBA's Array() numbers from 0.
        bounds = (len(value), 1, len(value[0]), 1) if is_block else (len(value), 0)
        create = _automation("SafeArrayCreate", c_void_p)
        array = create(VARIANT, len(bounds) // 2, (c_long * 4)(*bounds))
        for i, item in enumerate(value):
            cells = [((i + 1, j), x) for j, x in enumerate(item, 1)] if is_block else [((i,), item)]
            for place, cell in cells:
                element = _pack(cell)
                put = _automation("SafeArrayPutElement")
                assert put(c_void_p(array), (c_long * 2)(*place), byref(element)) == 0
                _automation("VariantClear")(byref(element))
        packed.kind, packed.pointer = ARRAY | VARIANT, array
    elif isinstance(value, Server):
        packed.kind, packed.pointer = OBJECT, value.pointer.value
    elif isinstance(value, bool):
        packed.kind, packed.truth = BOOL, -value
    elif isinstance(value, int):
        packed.kind, packed.integer = ERROR, value
    elif isinstance(value, Decimal):
        packed.kind, packed.money = CY, int(value * 10_000)
    elif isinstance(value, datetime):
        days = (value.replace(tzinfo=None) - datetime(1899, 12, 30)) / timedelta(days=1)
        packed.kind, packed.real = DATE, days
    elif isinstance(value, str):
        packed.kind, packed.pointer = BSTR, _automation("SysAllocString", c_void_p)(value)
    elif value is not None:
        packed.kind, packed.real = R8, value
    return packed


def _unpack(packed):
    if packed.kind == ARRAY | VARIANT:
        array = c_void_p(packed.pointer)

        def bound(side, dimension):
            found = c_long()
            _automation(f"SafeArrayGet{side}Bound")(array, dimension, byref(found))
            return found.value

        def part(*place):
            if len(place) < _automation("SafeArrayGetDim")(array):
                span = range(bound("L", len(place) + 1), bound("U", len(place) + 1) + 1)
                return [part(*place, index) for index in span]
            element = Variant()
            _automation("SafeArrayGetElement")(array, (c_long * 2)(*place), byref(element))
            return _unpack(element)

        return part()
    if packed.kind == OBJECT:
        return Server(packed.pointer)
    if packed.kind == BSTR:
        return ctypes.wstring_at(packed.pointer) if packed.pointer else ""
    return {EMPTY: None, I4: packed.integer, R8: packed.real, BOOL: bool(packed.truth)}[packed.kind]


class Block(tuple):
    """Rows that travel as one array of two dimensions, as the values of a range do."""


def _with_blocks(value):
    if not isinstance(value, tuple):
        return value
    rows = value and all(isinstance(row, tuple) and 0 < len(row) == len(value[0]) for row in value)
    if rows and not any(isinstance(cell, tuple) for row in value for cell in row):
        return Block(value)
    return tuple(map(_with_blocks, value))


class Server:
    """The COM object of the Python process. A failed call raises `RuntimeError`."""

    def __init__(self, pointer):
        self.pointer = c_void_p(pointer)

    def _method(self, place, *args):
        table = ctypes.cast(self.pointer, POINTER(POINTER(c_void_p)))[0]
        kinds = [c_uint if isinstance(arg, int) else c_void_p for arg in args]
        return ctypes.WINFUNCTYPE(c_ulong, c_void_p, *kinds)(table[place])(self.pointer, *args)

    def invoke(self, name, *args):
        number, result, fault = c_long(), Variant(), _Exception()
        names = byref(c_wchar_p(name))
        status = self._method(_GET_IDS_OF_NAMES, _NO_INTERFACE, names, 1, 0, byref(number))
        if not status:
            # VBA passes its variables by reference, the last one first.
            packed = [_pack(arg) for arg in reversed(args)]
            references = (Variant * len(args))()
            for reference, value in zip(references, packed, strict=True):
                reference.kind, reference.pointer = BY_REFERENCE | VARIANT, ctypes.addressof(value)
            given = _Arguments(ctypes.addressof(references), None, len(args), 0)
            call = (number.value, _NO_INTERFACE, 0, 3, byref(given))  # a method or a property
            status = self._method(_INVOKE, *call, byref(result), byref(fault), None)
        if status:
            raise RuntimeError(fault.description or f"COM error {status:#x}")
        return _unpack(result)

    def call(self, module, name, args):
        return self.invoke("CallUDF", module, name, tuple(map(_with_blocks, args)))


class Dll:
    def __init__(self, path):
        ctypes.windll.ole32.CoInitialize(None)
        self._activate = ctypes.WinDLL(str(path)).XLPyDLLActivateAuto

    def start(self, command):
        result = Variant()
        if self._activate(byref(result), command.encode("mbcs"), 1):
            raise RuntimeError(_unpack(result))
        return _unpack(result)

    def stop(self, command):
        self._activate(byref(Variant()), command.encode("mbcs"), -1)
